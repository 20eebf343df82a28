# Build it from the root of the repository:
#   docker build -f examples/orders/Dockerfile -t orders:local .
FROM node:24-slim
WORKDIR /app
COPY . .
RUN npx -y pnpm@12.29.0 install --frozen-lockfile && npx -y pnpm@12.29.0 build

# The user "node", by number, so that Kubernetes can tell that it is not root.
USER 1000:1000
WORKDIR /app/examples/orders
ENV DATABASE_PATH=/home/node/orders.db
EXPOSE 3000 9000

# Node itself, in exec form. A shell, npm or pnpm in between may swallow SIGTERM.
# This runs both roles. For one: add the role, as in `src/main.ts web`
# The preload hears a SIGTERM that comes while the modules are still loading.
CMD ["node", "--import", "@lc/signals/early", "src/main.ts"]
