# The probes and the grace period are those of probes.manifest(); a test holds them equal.
# Each pod has its own SQLite file here, so it runs both roles. With a shared database, make one
# Deployment for each role, as in `command: [node, --import, '@lc/signals/early', src/main.ts, worker]`.
# The cluster's nodes need the image: with kind, run `kind load docker-image orders:local`.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: orders
spec:
  replicas: 1
  strategy:
    rollingUpdate: { maxSurge: 1, maxUnavailable: 0 }
  selector:
    matchLabels: { app: orders }
  template:
    metadata:
      labels: { app: orders }
    spec:
      enableServiceLinks: false
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: orders
          # The Dockerfile's build. With no tag, or with `latest`, it would be pulled instead.
          image: orders:local
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          ports:
            - { name: http, containerPort: 3000 }
          startupProbe:
            httpGet: { path: /startup, port: 9000 }
            periodSeconds: 2
            timeoutSeconds: 1
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /live, port: 9000 }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 3
          readinessProbe:
            httpGet: { path: /ready, port: 9000 }
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 2
