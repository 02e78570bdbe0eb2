# From the repository's root: docker build -f apps/server/Dockerfile -t wherekit .
FROM node:22-slim AS build
WORKDIR /source
COPY . .
RUN corepack enable \
 && pnpm install --frozen-lockfile --ignore-scripts --filter wherekit --filter "@wherekit/server..." \
 && pnpm --filter "@wherekit/server..." run build \
 && pnpm --filter @wherekit/server deploy --legacy --prod --ignore-scripts /app

FROM node:22-slim
WORKDIR /app
COPY --from=build /app .
ENV NODE_ENV=production RSEARCH_SERVER_HOST=0.0.0.0
USER 1000
EXPOSE 8080 9090
ENTRYPOINT ["node", "bin/wherekit.js"]
CMD ["serve"]
