# The base needs glibc, no older than the build machine's, and zlib.
ARG BASE=debian:13-slim
FROM ${BASE}
COPY app/ /app/
USER 10001:10001
ENV QUARKUS_HTTP_HOST=0.0.0.0
EXPOSE 8080
ENTRYPOINT ["/app/service", "-XX:+ExitOnOutOfMemoryError"]
