{{- define "hotsauce.keys" -}}
{{ .Values.secrets.existingSecret | default (include "hotsauce.nameOf" (list . "generated")) }}
{{- end }}

{{/* Takes (list "SETTING" "secret" "key"), and true after them if the key may be absent. */}}
{{- define "hotsauce.fromSecret" -}}
{{ first . }}: {secretKeyRef: {name: {{ index . 1 }}, key: {{ index . 2 }}, optional: {{ eq (len .) 4 }}}}
{{- end }}

{{/* Turns settings by name into a container's env. A map is a reference, and anything else a value. */}}
{{- define "hotsauce.env" -}}
env:
{{- range $name, $value := . }}
  - name: {{ $name }}
    {{- if kindIs "map" $value }}
    valueFrom: {{ toJson $value }}
    {{- else }}
    value: {{ ternary $value (toJson $value) (kindIs "string" $value) | quote }}
    {{- end }}
{{- end }}
{{- end }}

{{- define "hotsauce.settings.addresses" -}}
{{- range list "ingest" "trigger" "game" "points" "dashboard" }}
HOTSAUCE_{{ upper . }}_URL: http://{{ include "hotsauce.nameOf" (list $ .) }}:8080
{{- end }}
{{- if .Values.simulator.enabled }}
HOTSAUCE_TWITCH_SIMULATOR_URL: http://{{ include "hotsauce.nameOf" (list . "simulator") }}:8080
{{- end }}
{{ include "hotsauce.fromSecret" (list "HOTSAUCE_OPERATOR_TOKEN" (include "hotsauce.keys" .) "operator-token") }}
{{- end }}

{{- define "hotsauce.settings.common" -}}
{{ include "hotsauce.settings.addresses" . }}
{{ include "hotsauce.fromSecret" (list "HOTSAUCE_SECRET_KEY" (include "hotsauce.keys" .) "secret-key") }}
{{ include "hotsauce.fromSecret" (list "HOTSAUCE_METRICS_TOKEN" (include "hotsauce.keys" .) "metrics-token" true) }}
HOTSAUCE_PUBLIC_URL: {{ .Values.publicUrl | quote }}
HOTSAUCE_LOG_JSON: {{ .Values.logs.json }}
HOTSAUCE_LOG_LEVEL: {{ .Values.logs.level }}
{{- end }}

{{- define "hotsauce.settings.kafka" -}}
{{- with .Values.kafka }}
HOTSAUCE_KAFKA_BOOTSTRAP_SERVERS: {{ .bootstrapServers | default (printf "%s:9092" (include "hotsauce.nameOf" (list $ "kafka"))) | quote }}
HOTSAUCE_KAFKA_PARTITIONS: {{ .partitions }}
KAFKA_SECURITY_PROTOCOL: {{ if .sasl.mechanism }}SASL_{{ end }}{{ ternary "SSL" "PLAINTEXT" .tls.enabled }}
{{- if .tls.caSecret }}
KAFKA_SSL_TRUSTSTORE_TYPE: PEM
KAFKA_SSL_TRUSTSTORE_LOCATION: /trust/kafka/ca.crt
{{- end }}
{{- if .sasl.mechanism }}
KAFKA_SASL_MECHANISM: {{ .sasl.mechanism }}
{{ include "hotsauce.fromSecret" (list "KAFKA_SASL_JAAS_CONFIG" .sasl.existingSecret "sasl.jaas.config") }}
{{- end }}
{{- end }}
{{- end }}

{{- define "hotsauce.settings.database" -}}
{{- with .Values.database }}
{{- if .url }}
HOTSAUCE_DATABASE_URL: {{ .url | quote }}
{{ include "hotsauce.fromSecret" (list "HOTSAUCE_DATABASE_USER" .existingSecret "username") }}
{{ include "hotsauce.fromSecret" (list "HOTSAUCE_DATABASE_PASSWORD" .existingSecret "password") }}
{{- else }}
HOTSAUCE_DATABASE_URL: postgresql://{{ include "hotsauce.nameOf" (list $ "postgres") }}:5432/hotsauce
HOTSAUCE_DATABASE_USER: hotsauce
{{ include "hotsauce.fromSecret" (list "HOTSAUCE_DATABASE_PASSWORD" (include "hotsauce.nameOf" (list $ "generated")) "database-password") }}
{{- end }}
{{- /* Migrations use JDBC and all else the reactive client, and each has its own words for TLS. */}}
{{- if eq .tls.mode "require" }}
QUARKUS_DATASOURCE_JDBC_URL: jdbc:{{ .url }}?sslmode=require
QUARKUS_DATASOURCE_REACTIVE_POSTGRESQL_SSL_MODE: require
QUARKUS_DATASOURCE_REACTIVE_TRUST_ALL: true
{{- else if eq .tls.mode "verify-full" }}
QUARKUS_DATASOURCE_JDBC_URL: jdbc:{{ .url }}?sslmode=verify-full&sslrootcert=/trust/database/ca.crt
QUARKUS_DATASOURCE_REACTIVE_POSTGRESQL_SSL_MODE: verify-full
QUARKUS_DATASOURCE_REACTIVE_HOSTNAME_VERIFICATION_ALGORITHM: HTTPS
QUARKUS_DATASOURCE_REACTIVE_TRUST_CERTIFICATE_PEM: true
QUARKUS_DATASOURCE_REACTIVE_TRUST_CERTIFICATE_PEM_CERTS: /trust/database/ca.crt
{{- end }}
{{- end }}
{{- end }}

{{/* The simulator takes the same ones, as the application that is registered with it. */}}
{{- define "hotsauce.settings.credentials" -}}
{{- $secret := .Values.twitch.existingSecret | default (include "hotsauce.nameOf" (list . "generated")) }}
{{- $prefix := ternary "simulator-" "" .Values.simulator.enabled }}
{{ include "hotsauce.fromSecret" (list "HOTSAUCE_TWITCH_CLIENT_ID" $secret (print $prefix "client-id")) }}
{{ include "hotsauce.fromSecret" (list "HOTSAUCE_TWITCH_CLIENT_SECRET" $secret (print $prefix "client-secret")) }}
{{ include "hotsauce.fromSecret" (list "HOTSAUCE_TWITCH_REFRESH_TOKEN" $secret (print $prefix "refresh-token") true) }}
HOTSAUCE_TWITCH_VERIFIED_BOT: {{ .Values.twitch.verifiedBot }}
{{- end }}

{{/* Takes (list $ "component"), and gives all of its settings by name. */}}
{{- define "hotsauce.settings" -}}
{{- $ := first . }}
{{- $name := last . }}
{{ include "hotsauce.settings.common" $ }}
{{- if ne $name "dashboard" }}
{{ include "hotsauce.settings.kafka" $ }}
{{ include "hotsauce.settings.database" $ }}
{{- end }}
{{- if has $name (list "ingest" "egress") }}
{{ include "hotsauce.settings.credentials" $ }}
HOTSAUCE_INGEST_ROLES: {{ ternary "reader" "egress" (eq $name "ingest") }}
HOTSAUCE_TWITCH_USERNAME: {{ $.Values.twitch.username | quote }}
HOTSAUCE_TWITCH_TRANSPORT: {{ $.Values.twitch.transport }}
{{- end }}
{{- if eq $name "ingest" }}
HOTSAUCE_CHANNELS: {{ concat $.Values.channels (ternary (list "demo") (list) $.Values.simulator.enabled) | join "," | quote }}
HOTSAUCE_SELF_SERVICE: {{ or $.Values.selfService $.Values.simulator.enabled }}
{{- if $.Values.bridge.enabled }}
HOTSAUCE_BRIDGE_ENABLED: true
HOTSAUCE_BRIDGE_HOST: 0.0.0.0
HOTSAUCE_BRIDGE_PORT: {{ $.Values.bridge.port }}
{{- end }}
{{- end }}
{{- if eq $name "dashboard" }}
HOTSAUCE_BEHIND_PROXY: {{ $.Values.ingress.enabled }}
{{- end }}
{{- if eq $name "trigger" }}
HOTSAUCE_MODULES_DIR: /packs
{{- end }}
{{- end }}
