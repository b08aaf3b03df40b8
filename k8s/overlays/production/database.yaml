apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: frontdesk-db
spec:
  # CloudNativePG's own image. Unpinned, the operator's default would decide the major version.
  imageName: images.example.org/cloudnative-pg/postgresql:17.6-standard-bookworm
  instances: 3
  # As under `frontdesk up`. PostgreSQL's own locale knows the case of every letter, which the
  # default C does not, and no change of the image's C library can reorder its indexes.
  bootstrap:
    initdb:
      encoding: UTF8
      localeProvider: builtin
      builtinLocale: C.UTF-8
  inheritedMetadata:
    labels:
      frontdesk/database: "true"
  primaryUpdateMethod: switchover
  postgresql:
    # A commit waits for a standby, and only a standby that has every such commit is promoted.
    synchronous:
      method: any
      number: 1
      dataDurability: required
      failoverQuorum: true
    parameters:
      max_connections: "400"
      shared_buffers: 1GB
      max_wal_size: 4GB
      # The detail of a broken constraint would put a name or an address into the log.
      log_error_verbosity: terse
    # Each role gets into the database of its own name, by TLS, and into no other.
    pg_hba:
      - hostssl sameuser all all scram-sha-256
      - host all frontdesk_identity,frontdesk_scheduling,frontdesk_booking all reject
  managed:
    roles:
      - name: frontdesk_identity
        login: true
        passwordSecret: {name: frontdesk-identity-database}
      - name: frontdesk_scheduling
        login: true
        passwordSecret: {name: frontdesk-scheduling-database}
      - name: frontdesk_booking
        login: true
        passwordSecret: {name: frontdesk-booking-database}
  plugins:
    - name: barman-cloud.cloudnative-pg.io
      isWALArchiver: true
      parameters:
        barmanObjectName: frontdesk-backups
  resources:
    requests: {cpu: "2", memory: 4Gi}
    limits: {memory: 4Gi}
  storage:
    size: 50Gi
---
apiVersion: postgresql.cnpg.io/v1
kind: Database
metadata:
  name: frontdesk-identity
spec:
  cluster: {name: frontdesk-db}
  name: frontdesk_identity
  owner: frontdesk_identity
---
apiVersion: postgresql.cnpg.io/v1
kind: Database
metadata:
  name: frontdesk-scheduling
spec:
  cluster: {name: frontdesk-db}
  name: frontdesk_scheduling
  owner: frontdesk_scheduling
---
apiVersion: postgresql.cnpg.io/v1
kind: Database
metadata:
  name: frontdesk-booking
spec:
  cluster: {name: frontdesk-db}
  name: frontdesk_booking
  owner: frontdesk_booking
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: the-operator-and-the-standbys-to-the-database
spec:
  podSelector:
    matchLabels:
      frontdesk/database: "true"
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels:
              cnpg.io/cluster: frontdesk-db
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: cnpg-system
      ports:
        - port: 5432
        - port: 8000
