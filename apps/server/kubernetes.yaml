# It needs these two first:
#   kubectl create configmap wherekit-schemas --from-file=schemas/
#   kubectl create secret generic wherekit --from-literal=apiKeys=<key>,<key>
apiVersion: apps/v1
kind: Deployment
metadata:
  name: wherekit
spec:
  replicas: 2
  selector:
    matchLabels: { app: wherekit }
  template:
    metadata:
      labels: { app: wherekit }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      containers:
        - name: wherekit
          image: wherekit # as you pushed it
          args: [serve, --schemas, /schemas]
          env:
            - { name: RSEARCH_METRICS_ENABLED, value: "true" }
            - { name: RSEARCH_SECURITY_AUTH_ENABLED, value: "true" }
            - name: RSEARCH_SECURITY_AUTH_APIKEYS
              valueFrom:
                secretKeyRef: { name: wherekit, key: apiKeys }
          ports:
            - { name: http, containerPort: 8080 }
            - { name: metrics, containerPort: 9090 }
          readinessProbe:
            httpGet: { path: /ready, port: http }
          livenessProbe:
            httpGet: { path: /health, port: http }
          lifecycle:
            preStop: # until the Service has stopped sending requests here
              exec: { command: [sleep, "5"] }
          resources:
            requests: { cpu: 100m, memory: 192Mi }
            limits: { memory: 512Mi }
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
          volumeMounts:
            - { name: schemas, mountPath: /schemas, readOnly: true }
      volumes:
        - name: schemas
          configMap: { name: wherekit-schemas }
---
apiVersion: v1
kind: Service
metadata:
  name: wherekit
spec:
  selector: { app: wherekit }
  ports:
    - { name: http, port: 8080, targetPort: http }
