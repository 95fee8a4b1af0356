{{- range $name, $own := include "hotsauce.services" . | fromYaml }}
{{- $self := list $ $name }}
{{- with $own.autoscaling }}
{{- if eq .kind "hpa" }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "hotsauce.metadata" $self | nindent 2 }}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: {{ include "hotsauce.nameOf" $self }}}
  minReplicas: {{ .minReplicas }}
  maxReplicas: {{ .maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: {{ .targetCpuPercent }}}
{{- else if eq .kind "keda" }}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "hotsauce.metadata" $self | nindent 2 }}
spec:
  scaleTargetRef: {name: {{ include "hotsauce.nameOf" $self }}}
  minReplicaCount: {{ .minReplicas }}
  maxReplicaCount: {{ .maxReplicas }}
  triggers:
    - type: kafka
      metadata:
        # KEDA runs in a namespace of its own, so a host without a dot gets this one.
        {{- $servers := list }}
        {{- range $.Values.kafka.bootstrapServers | default (printf "%s:9092" (include "hotsauce.nameOf" (list $ "kafka"))) | splitList "," }}
        {{- $servers = append $servers (regexReplaceAll "^([\\w-]+):([0-9]+)$" (trim .) (printf "${1}.%s.svc:${2}" $.Release.Namespace)) }}
        {{- end }}
        bootstrapServers: {{ join "," $servers | quote }}
        consumerGroup: hotsauce.{{ ternary "ingest" $name (eq $name "egress") }}
        topic: hotsauce.{{ ternary "actions" "events" (eq $name "egress") }}
        offsetResetPolicy: earliest
        lagThreshold: {{ .lagThreshold | quote }}
      {{- with .kedaAuthentication }}
      authenticationRef: {name: {{ . }}}
      {{- end }}
{{- end }}
{{- end }}
{{- end }}
