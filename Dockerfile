FROM node:26-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY tsconfig.json ./
COPY locales ./locales
COPY src ./src
RUN npm run build

FROM node:26-slim AS dependencies
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --omit=dev --ignore-scripts && mkdir data

FROM node:26-slim
ENV NODE_ENV=production
WORKDIR /app
COPY --from=dependencies /app/node_modules ./node_modules
COPY --from=dependencies --chown=node:node /app/data ./data
COPY --from=build /app/dist ./dist
COPY package.json LICENSE ./
COPY locales ./locales
COPY src/playground/page ./src/playground/page
COPY src/views/templates ./src/views/templates
USER node
VOLUME /app/data
ENTRYPOINT ["node", "dist/cli/main.js"]
CMD ["start"]
