# From the root of the source tree: docker build -f deploy/Dockerfile -t intermission:0.2.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B --no-transfer-progress -Dquick -Dmaven.test.skip package \
    && mkdir /release \
    && tar -xzf target/intermission-*.tar.gz -C /release --strip-components=1

# Not Alpine: the embedded PostgreSQL needs glibc.
FROM eclipse-temurin:17-jre-noble
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home --home-dir /var/lib/intermission intermission
COPY --from=build /release /opt/intermission
USER 10001
WORKDIR /var/lib/intermission
ENV PATH=/opt/intermission:$PATH \
    QUARKUS_HTTP_HOST=0.0.0.0 \
    JAVA_OPTS=-XX:MaxRAMPercentage=60
EXPOSE 8080
ENTRYPOINT ["intermission"]
CMD ["serve"]
