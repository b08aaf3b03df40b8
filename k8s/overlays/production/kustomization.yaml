# JVM images, CloudNativePG and an Ingress. Replace every example.org, and the bucket.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: frontdesk
resources:
  - ../../base
  - ingress.yaml
  - database.yaml
  - backups.yaml
images:
  - {name: localhost/frontdesk-gateway, newName: images.example.org/frontdesk-gateway, newTag: jvm}
  - {name: localhost/frontdesk-identity, newName: images.example.org/frontdesk-identity, newTag: jvm}
  - {name: localhost/frontdesk-scheduling, newName: images.example.org/frontdesk-scheduling, newTag: jvm}
  - {name: localhost/frontdesk-booking, newName: images.example.org/frontdesk-booking, newTag: jvm}
configMapGenerator:
  - name: frontdesk-settings
    behavior: merge
    literals:
      - FRONTDESK_PUBLIC_URL=https://booking.example.org
  # The base's table, with the range of the ingress controller's addresses as trusted proxies.
  - name: frontdesk-routes
    behavior: replace
    files:
      - routes.json
    options:
      disableNameSuffixHash: true
