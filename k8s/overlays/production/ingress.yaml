# The controller must let through bodies of 20 MiB (imports) and answers that take 60 seconds (long polls).
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: frontdesk
  annotations:
    cert-manager.io/cluster-issuer: letsencrypt
spec:
  tls:
    - hosts: [booking.example.org]
      secretName: frontdesk-tls
  rules:
    - host: booking.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: frontdesk-gateway
                port:
                  name: http
---
# For each certificate, cert-manager answers the issuer's challenge from a pod in this namespace.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: anyone-to-the-certificate-solver
spec:
  podSelector:
    matchLabels:
      acme.cert-manager.io/http01-solver: "true"
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: 8089
