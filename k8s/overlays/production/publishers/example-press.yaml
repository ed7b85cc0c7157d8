# One publisher who uses Kafka directly. Copy this file for each. The account reaches its own topics and no others.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: example-press
  labels: { strimzi.io/cluster: events }
spec:
  authentication: { type: scram-sha-512 }
  authorization:
    type: simple
    acls:
      - { resource: { type: topic, name: paper.submitted.example-press }, operations: [Describe, Write] }
      - { resource: { type: topic, name: paper.classified.example-press }, operations: [Describe, Read] }
      - { resource: { type: topic, name: paper.corrected.example-press }, operations: [Describe, Write] }
      - { resource: { type: topic, name: volume.annotated.example-press }, operations: [Describe, Read] }
      - { resource: { type: group, name: publisher.example-press }, operations: [Read] }
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: paper.submitted.example-press
  labels: { strimzi.io/cluster: events }
spec:
  # The most classifiers that can share this publisher's papers.
  partitions: 8
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: paper.classified.example-press
  labels: { strimzi.io/cluster: events }
spec:
  partitions: 8
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: paper.corrected.example-press
  labels: { strimzi.io/cluster: events }
spec:
  partitions: 1
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: volume.annotated.example-press
  labels: { strimzi.io/cluster: events }
spec:
  partitions: 1
