{{/* Short enough that a StatefulSet's longest suffix, with its revision hash, still fits a label. */}}
{{- define "hotsauce.name" -}}
{{- ternary .Release.Name (printf "%s-hotsauce" .Release.Name) (contains "hotsauce" .Release.Name) | trunc 40 | trimSuffix "-" -}}
{{- end }}

{{/* These three take (list $ "component"). */}}
{{- define "hotsauce.nameOf" -}}
{{ include "hotsauce.name" (first .) }}-{{ last . }}
{{- end }}

{{- define "hotsauce.selector" -}}
{{ include "hotsauce.release" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "hotsauce.metadata" -}}
{{- $ := first . -}}
name: {{ include "hotsauce.nameOf" . }}
namespace: {{ $.Release.Namespace | quote }}
labels:
  {{- include "hotsauce.selector" . | nindent 2 }}
  app.kubernetes.io/managed-by: {{ $.Release.Service }}
  helm.sh/chart: {{ printf "%s-%s" $.Chart.Name $.Chart.Version | replace "+" "_" }}
{{- end }}

{{- define "hotsauce.release" -}}
app.kubernetes.io/name: hotsauce
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{/* Each Deployment's values over the defaults, by name. */}}
{{- define "hotsauce.services" -}}
{{- $all := dict }}
{{- range list "ingest" "egress" "trigger" "game" "points" "dashboard" }}
{{- $_ := set $all . (mergeOverwrite (deepCopy $.Values.defaults) (deepCopy (index $.Values . | default dict))) }}
{{- end }}
{{- toYaml $all }}
{{- end }}

{{- define "hotsauce.tag" -}}
{{ .Values.image.tag | default .Chart.AppVersion }}
{{- end }}

{{/* Takes a size such as 256m or 1Gi. */}}
{{- define "hotsauce.megabytes" -}}
{{ mul (regexFind "^[0-9]+" .) (ternary 1024 1 (regexMatch "[gG]" .)) }}
{{- end }}

{{/* Takes (list $ "program" "heap" "argument"...), and gives a container's image and arguments. */}}
{{- define "hotsauce.program" -}}
{{- $ := first . }}
{{- $jvm := eq $.Values.image.flavor "jvm" -}}
image: {{ $.Values.image.repository }}/{{ index . 1 }}:{{ include "hotsauce.tag" $ }}{{ ternary "-jvm" "" $jvm }}
imagePullPolicy: {{ $.Values.image.pullPolicy }}
args: {{ concat (list (printf "-Xmx%s" (index . 2))) (ternary (list "-jar" "/app/quarkus-run.jar") (list) $jvm) (slice . 3) | toJson }}
{{- end }}

{{/* Takes (list $ userId). With the next, it meets the restricted Pod Security level. */}}
{{- define "hotsauce.pod" -}}
automountServiceAccountToken: false
# A Service named hotsauce-… or kafka would otherwise become settings.
enableServiceLinks: false
{{- with (first .).Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . }}
  {{- end }}
{{- end }}
securityContext:
  runAsNonRoot: true
  runAsUser: {{ last . }}
  runAsGroup: {{ last . }}
  fsGroup: {{ last . }}
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile: {type: RuntimeDefault}
{{- end }}

{{- define "hotsauce.confined" -}}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities: {drop: [ALL]}
{{- end }}

{{/* Takes a storage section. A claim that a StatefulSet made outlives an uninstall. */}}
{{- define "hotsauce.claim" -}}
volumeClaimTemplates:
  - metadata: {name: data}
    spec:
      accessModes: [ReadWriteOnce]
      {{- with .className }}
      storageClassName: {{ . }}
      {{- end }}
      resources:
        requests: {storage: {{ .size | quote }}}
{{- end }}

{{/* Takes (list $ "component" port). */}}
{{- define "hotsauce.service" -}}
apiVersion: v1
kind: Service
metadata:
  {{- include "hotsauce.metadata" (initial .) | nindent 2 }}
spec:
  selector:
    {{- include "hotsauce.selector" (initial .) | nindent 4 }}
  ports:
    - {name: main, port: {{ last . }}}
{{- end }}
