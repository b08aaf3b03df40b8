# The production overlay with native images. Name the same registry as there.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../production
images:
  - {name: images.example.org/frontdesk-gateway, newTag: native}
  - {name: images.example.org/frontdesk-identity, newTag: native}
  - {name: images.example.org/frontdesk-scheduling, newTag: native}
  - {name: images.example.org/frontdesk-booking, newTag: native}
