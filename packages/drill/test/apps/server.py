"""Answers slowly. With the argument "good", it finishes its requests before it exits."""
import itertools
import os
import signal
import sys
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        # One request lasts until the signal. After a stall of the drill, all others may have only
        # just been sent, and would count as reset and not as cut.
        if next(numbers) == 5:
            while not stop_at:
                time.sleep(0.05)
        time.sleep(0.3)
        self.send_response(200)
        self.send_header("Content-Length", "0")
        self.end_headers()


class Server(ThreadingHTTPServer):
    request_queue_size = 128
    daemon_threads = False
    timeout = 0.05


signal.alarm(60)  # In case a failing test has killed the drill.
stop_at = []
numbers = itertools.count()
if "good" in sys.argv:
    signal.signal(signal.SIGTERM, lambda *_: stop_at.append(time.monotonic() + 0.3))

with Server(("127.0.0.1", int(os.environ["PORT"])), Handler) as server:
    while not stop_at or time.monotonic() < stop_at[0]:
        server.handle_request()
