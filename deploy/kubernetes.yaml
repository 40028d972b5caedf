# Three replicas over a PostgreSQL and a Kafka that you run. Set the image and the addresses, and make the secret first:
#
#   kubectl create secret generic intermission \
#     --from-literal=QUARKUS_DATASOURCE_PASSWORD=... --from-literal=INTERMISSION_ADMIN_TOKEN=$(openssl rand -hex 32)
apiVersion: v1
kind: ConfigMap
metadata:
  name: intermission
data:
  QUARKUS_HTTP_HOST: 0.0.0.0
  QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/intermission
  QUARKUS_DATASOURCE_USERNAME: intermission
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  INTERMISSION_CLASS_CACHE: "off" # The cache would end with the pod that spent a minute making it.
---
apiVersion: v1
kind: Service
metadata:
  name: intermission
spec:
  selector:
    app.kubernetes.io/name: intermission
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: v1
kind: Service
metadata:
  name: intermission-pods
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: intermission
  ports:
    - {name: http, port: 8080, targetPort: http}
---
# The pods keep no state. A StatefulSet is used for its stable names: a pod that comes back under the same consumer
# identity has its partitions again at once, with no rebalance.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: intermission
spec:
  serviceName: intermission-pods
  replicas: 3
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: intermission
  template:
    metadata:
      labels:
        app.kubernetes.io/name: intermission
    spec:
      automountServiceAccountToken: false
      # Otherwise a Service named kafka or intermission would inject variables that read as settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: intermission
      containers:
        - name: intermission
          image: intermission:0.2.0
          args: [serve, --log-format, json]
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: intermission}
            - secretRef: {name: intermission}
          env:
            - name: INTERMISSION_INSTANCE
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
          resources:
            requests: {cpu: "2", memory: 4Gi}
            limits: {memory: 4Gi}
          # The port opens only after the migrations, and one that is killed starts over, so this allows a day.
          # A start that cannot succeed, as with no database, exits by itself.
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 43200
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: home, mountPath: /var/lib/intermission}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: home, emptyDir: {}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: intermission
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: intermission
