{{- /* What values.schema.json cannot say well: values that are wrong only together. */}}
{{- $faults := list }}
{{- with .Values }}
{{- range $fault, $holds := dict
  "twitch.existingSecret is required when simulator.enabled is false" (and (not .simulator.enabled) (empty .twitch.existingSecret))
  "twitch.existingSecret needs simulator.enabled=false" (and .simulator.enabled (not (empty .twitch.existingSecret)))
  "kafka.tls and kafka.sasl need kafka.bootstrapServers: the trial's broker has neither" (and (empty .kafka.bootstrapServers) (or .kafka.tls.enabled .kafka.sasl.mechanism))
  "kafka.tls.caSecret needs kafka.tls.enabled" (and .kafka.tls.caSecret (not .kafka.tls.enabled))
  "kafka.sasl.mechanism and kafka.sasl.existingSecret go together" (ne (empty .kafka.sasl.mechanism) (empty .kafka.sasl.existingSecret))
  "database.url and database.existingSecret go together" (ne (empty .database.url) (empty .database.existingSecret))
  "database.tls.mode needs database.url: the trial's server has no TLS" (and (empty .database.url) (ne .database.tls.mode "disable"))
  "database.tls.caSecret and database.tls.mode=verify-full go together" (eq (empty .database.tls.caSecret) (eq .database.tls.mode "verify-full"))
  "ingress.host is required when ingress.enabled is true" (and .ingress.enabled (empty .ingress.host))
  "publicUrl must be the https address of ingress.host" (and .ingress.enabled .ingress.host (ne (first (splitList ":" (urlParse .publicUrl).host)) .ingress.host))
  "networkPolicy.frontDoorFrom must admit the ingress controller" (and .ingress.enabled .networkPolicy.enabled (empty .networkPolicy.frontDoorFrom))
  "bridge.port must not be 8080, which is HTTP's" (eq (int .bridge.port) 8080)
}}
{{- if $holds }}{{ $faults = append $faults $fault }}{{ end }}
{{- end }}
{{- end }}
{{- range $name, $own := include "hotsauce.services" . | fromYaml }}
{{- $limit := toString (dig "limits" "memory" "" ($own.resources | default dict)) }}
{{- if and (regexMatch "^[0-9]+[MG]i$" $limit) (ge (include "hotsauce.megabytes" $own.heap | int) (include "hotsauce.megabytes" $limit | int)) }}
{{- $faults = append $faults (printf "%s.heap must be below its resources.limits.memory" $name) }}
{{- end }}
{{- with $own.autoscaling }}
{{- if and (eq .kind "keda") (or $.Values.kafka.tls.enabled $.Values.kafka.sasl.mechanism) (empty .kedaAuthentication) }}
{{- $faults = append $faults (printf "%s.autoscaling.kedaAuthentication is required for a Kafka with TLS or SASL" $name) }}
{{- end }}
{{- if and (eq .kind "keda") $.Values.networkPolicy.enabled (empty $.Values.kafka.bootstrapServers) }}
{{- $faults = append $faults (printf "%s.autoscaling.kind cannot be keda: networkPolicy keeps KEDA from the trial's broker" $name) }}
{{- end }}
{{- $readsALog := not (has $name (list "ingest" "dashboard")) }}
{{- if and (eq .kind "keda") (not $readsALog) }}
{{- $faults = append $faults (printf "%s.autoscaling.kind cannot be keda: that service has no lag" $name) }}
{{- end }}
{{- if gt (int .minReplicas) (int .maxReplicas) }}
{{- $faults = append $faults (printf "%s.autoscaling.minReplicas must not be above its maxReplicas" $name) }}
{{- end }}
{{- if and $readsALog (gt (int (ternary $own.replicas .maxReplicas (eq .kind "none"))) (int $.Values.kafka.partitions)) }}
{{- $faults = append $faults (printf "%s.%s must not be above kafka.partitions: further replicas would idle" $name (ternary "replicas" "autoscaling.maxReplicas" (eq .kind "none"))) }}
{{- end }}
{{- end }}
{{- end }}
{{- if $faults }}{{ fail (join "; " $faults) }}{{ end }}
