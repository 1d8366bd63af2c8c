# Untested: written without a Docker engine at hand. It installs the package that `npm run check:package` tests.
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm ci && mkdir /package && npm pack --pack-destination /package

FROM node:22-bookworm-slim
RUN --mount=from=build,source=/package,target=/package \
    npm install --global /package/tercet-*.tgz && npm cache clean --force \
    && install -d -o node -g node /srv/tercet
USER node
WORKDIR /srv/tercet
ENV TERCET_HOST=0.0.0.0
EXPOSE 3000
ENTRYPOINT ["tercet"]
CMD ["start"]
