# Merges the shards of nightly.yaml into the site on the same volume. The job fails unless every shard passed.
apiVersion: batch/v1
kind: Job
metadata:
  generateName: panelcert-report-
spec:
  backoffLimit: 0
  ttlSecondsAfterFinished: 172800
  template:
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      containers:
        - name: report
          image: panelcert:0.1.0
          imagePullPolicy: IfNotPresent
          env:
            - { name: RESULTS, value: /results }
          command:
            - /bin/sh
            - -ec
            - |
              panelcert report --out "$RESULTS/site" "$RESULTS/night"
              # Set aside, so that they cannot pass for tomorrow's if that job never starts.
              rm -rf "$RESULTS/reported"
              mkdir "$RESULTS/reported"
              mv "$RESULTS/night/shards" "$RESULTS/reported"
              grep '"verdict" *: *"pass"' "$RESULTS/site/fuzz.json"
          resources:
            requests: { cpu: "1", memory: 2Gi }
            limits: { memory: 2Gi }
          volumeMounts:
            - { name: results, mountPath: /results }
      volumes:
        - name: results
          persistentVolumeClaim:
            claimName: panelcert
