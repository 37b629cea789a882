# Four shards as an Indexed Job, on one shared volume. It needs Kubernetes 1.29 or later, a ReadWriteMany claim named
# panelcert, and an image of your own with a JRE, /bin/sh and panelcert on its PATH.
#
#   kubectl create -f nightly.yaml     # each night; then report.yaml, once the job has ended
apiVersion: batch/v1
kind: Job
metadata:
  generateName: panelcert-fuzz-
spec:
  completionMode: Indexed
  completions: 4
  parallelism: 4
  # A shard that finds a failure is not run again, and does not stop the others.
  backoffLimitPerIndex: 0
  activeDeadlineSeconds: 7200
  ttlSecondsAfterFinished: 172800
  template:
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      containers:
        - name: fuzz
          image: panelcert:0.1.0
          imagePullPolicy: IfNotPresent
          env:
            - { name: SHARDS, value: "4" } # As many as completions.
            - { name: DURATION, value: 1h }
            - { name: RESULTS, value: /results }
            - name: JOB
              valueFrom:
                fieldRef:
                  fieldPath: metadata.labels['batch.kubernetes.io/job-name']
          # The job's name gives all its shards one seed. Kubernetes counts indexes from 0, and panelcert from 1.
          command:
            - /bin/sh
            - -c
            - |
              seed=`printf %s "$JOB" | cksum | cut -d ' ' -f 1`
              index=`expr "$JOB_COMPLETION_INDEX" + 1`
              exec panelcert fuzz --duration "$DURATION" --seed "$seed" --shard "$index/$SHARDS" --out "$RESULTS/night"
          resources:
            requests: { cpu: "2", memory: 1Gi }
            limits: { cpu: "2", memory: 1Gi }
          volumeMounts:
            - { name: results, mountPath: /results }
      volumes:
        - name: results
          persistentVolumeClaim:
            claimName: panelcert
