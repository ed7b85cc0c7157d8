asyncapi: 3.0.0
info:
  title: Topicary events
  version: '1'
  description: |
    Every record is a CloudEvent 1.0. Topicary sends it in structured JSON, and takes it in that mode or in binary mode.
    It may be delivered twice, with the same id. Readers must
    ignore fields that they do not know. A record that Topicary cannot read goes to `dead-letter.<service>`, with the
    headers `dead-letter-topic` and `dead-letter-reason`.
defaultContentType: application/cloudevents+json

channels:
  submitted:
    address: paper.submitted.{publisher}
    parameters:
      publisher: { $ref: '#/components/parameters/publisher' }
    messages:
      paperSubmitted: { $ref: '#/components/messages/paperSubmitted' }
  classified:
    address: paper.classified.{publisher}
    parameters:
      publisher: { $ref: '#/components/parameters/publisher' }
    messages:
      paperClassified: { $ref: '#/components/messages/paperClassified' }
  corrected:
    address: paper.corrected.{publisher}
    parameters:
      publisher: { $ref: '#/components/parameters/publisher' }
    messages:
      paperCorrected: { $ref: '#/components/messages/paperCorrected' }
  annotated:
    address: volume.annotated.{publisher}
    parameters:
      publisher: { $ref: '#/components/parameters/publisher' }
    messages:
      volumeAnnotated: { $ref: '#/components/messages/volumeAnnotated' }
  published:
    address: conference.published
    messages:
      conferencePublished: { $ref: '#/components/messages/conferencePublished' }
  conferenceTopics:
    address: paper.classified
    description: The topics of a published conference's papers have the subject `conference/` and the publication's id.
    messages:
      paperClassified: { $ref: '#/components/messages/paperClassified' }
  released:
    address: scheme.released
    messages:
      schemeReleased: { $ref: '#/components/messages/schemeReleased' }
  releasedPrivately:
    address: scheme.released.{publisher}
    description: The releases of the publisher's private schemes, where this topic exists. They never go to `scheme.released`.
    parameters:
      publisher: { $ref: '#/components/parameters/publisher' }
    messages:
      schemeReleased: { $ref: '#/components/messages/schemeReleased' }
  proposed:
    address: change.proposed
    messages:
      changeProposed: { $ref: '#/components/messages/changeProposed' }
  decided:
    address: change.decided
    messages:
      changeDecided: { $ref: '#/components/messages/changeDecided' }
  approved:
    address: change.approved
    messages:
      changeApproved: { $ref: '#/components/messages/changeApproved' }
  settled:
    address: change.settled
    messages:
      changeSettled: { $ref: '#/components/messages/changeSettled' }
  reviewed:
    address: mapping.reviewed
    messages:
      mappingReviewed: { $ref: '#/components/messages/mappingReviewed' }
  offered:
    address: tagging.offered
    messages:
      taggingOffered: { $ref: '#/components/messages/taggingOffered' }

operations:
  takePaper:
    action: receive
    channel: { $ref: '#/channels/submitted' }
    reply:
      channel: { $ref: '#/channels/classified' }
  takeCorrection:
    action: receive
    channel: { $ref: '#/channels/corrected' }
  announceAnnotation:
    action: send
    channel: { $ref: '#/channels/annotated' }
  announceConference:
    action: send
    channel: { $ref: '#/channels/published' }
  takeConferenceTopics:
    action: receive
    channel: { $ref: '#/channels/conferenceTopics' }
  announceRelease:
    action: send
    channel: { $ref: '#/channels/released' }
  announcePrivateRelease:
    action: send
    channel: { $ref: '#/channels/releasedPrivately' }
  announceReview:
    action: send
    channel: { $ref: '#/channels/reviewed' }
  takeProposal:
    action: receive
    channel: { $ref: '#/channels/proposed' }
  announceDecision:
    action: send
    channel: { $ref: '#/channels/decided' }
  approveChange:
    action: send
    channel: { $ref: '#/channels/approved' }
  settleChange:
    action: send
    channel: { $ref: '#/channels/settled' }
  offerTagging:
    action: send
    channel: { $ref: '#/channels/offered' }

components:
  parameters:
    publisher:
      description: The name of a team, or of a user. Where both have it, they are `team.NAME` and `user.NAME`. Broker ACLs on its topics keep its papers from everybody else.

  messages:
    paperSubmitted:
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.paper.submitted }
              data:
                type: object
                required: [scheme, paper]
                properties:
                  scheme: { type: string }
                  paper: { $ref: '#/components/schemas/Paper' }
                  options: { $ref: '#/components/schemas/Options' }
    paperClassified:
      description: It has the id of the event that it answers, and the key of that record.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.paper.classified }
              data:
                type: object
                required: [scheme, version, topics, broader]
                properties:
                  id: { type: string }
                  scheme: { type: string }
                  version: { type: string }
                  model: { type: string, description: 'The trained model that gave the topics, as name@version' }
                  language: { type: string, description: The ISO 639 code of the paper's main language }
                  languages:
                    type: array
                    items: { $ref: 'classifier-service.openapi.json#/components/schemas/FieldLanguage' }
                  notes: { type: array, items: { type: string } }
                  topics:
                    type: array
                    items: { $ref: 'classifier-service.openapi.json#/components/schemas/ScoredTopic' }
                  mapped: { $ref: 'classifier-service.openapi.json#/components/schemas/MappedTopics' }
                  broader:
                    type: array
                    items: { $ref: 'classifier-service.openapi.json#/components/schemas/BroaderTopic' }
                  error: { $ref: 'classifier-service.openapi.json#/components/schemas/Problem' }
    paperCorrected:
      description: Corrects a paper in one of the publisher's own collections. An id that has been taken is passed over.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.paper.corrected }
              data:
                type: object
                required: [collection, correction]
                properties:
                  collection: { type: string, description: Its name or its id }
                  correction: { $ref: 'classifier-service.openapi.json#/components/schemas/CorrectionRequest' }
    schemeReleased:
      description: Its subject and its key are the scheme's id.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.scheme.released }
              data: { $ref: 'ontology-service.openapi.json#/components/schemas/Release' }

    volumeAnnotated:
      description: The topics that an editor has submitted for a volume. Its subject and its key are the collection's id.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.volume.annotated }
              data:
                type: object
                required: [collection, scheme, version, topics, editor]
                properties:
                  collection: { type: string }
                  volume: { type: string }
                  scheme: { type: string }
                  version: { type: string }
                  topics:
                    type: array
                    items: { $ref: 'classifier-service.openapi.json#/components/schemas/TopicName' }
                  codes: { $ref: 'classifier-service.openapi.json#/components/schemas/MappedTopics' }
                  editor: { type: string }
    changeProposed:
      description: A machine's proposal, for the review queue.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.change.proposed }
              data:
                type: object
                required: [scheme, change, source, evidence, confidence]
                properties:
                  scheme: { type: string }
                  source: { enum: [AUDIT, LEARNER, LINKER, CORRECTIONS] }
                  evidence: { type: string }
                  confidence: { type: number, minimum: 0, maximum: 1 }
                  change: { $ref: 'feedback-service.openapi.json#/components/schemas/Change' }
    changeDecided:
      description: An editor's decision on a change as it was proposed. A later one replaces it.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.change.decided }
              data:
                type: object
                required: [scheme, proposal, change, accepted]
                properties:
                  scheme: { type: string }
                  proposal: { type: integer }
                  accepted: { type: boolean }
                  change: { $ref: 'feedback-service.openapi.json#/components/schemas/Change' }
    mappingReviewed:
      description: An editor has decided on links of this mapping. The API has the links.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.mapping.reviewed }
              data:
                type: object
                required: [source, target, revision]
                properties:
                  source: { type: string }
                  target: { type: string }
                  revision: { type: integer }
    taggingOffered:
      description: A job has papers of a collection for every replica of the classifier to tag. The data is its id.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.tagging.offered }
              data: { type: string }
    conferencePublished:
      description: A conference has been published or withdrawn. Its subject and its key are its name.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.conference.published }
              data: { $ref: 'ontology-service.openapi.json#/components/schemas/Publication' }
    changeApproved:
      description: An accepted change, for the draft.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.change.approved }
              data:
                type: object
                required: [scheme, proposal, change, editor]
                properties:
                  scheme: { type: string }
                  proposal: { type: integer }
                  editor: { $ref: 'feedback-service.openapi.json#/components/schemas/Person' }
                  reason: { type: string }
                  change: { $ref: 'feedback-service.openapi.json#/components/schemas/Change' }
    changeSettled:
      description: What has become of the change in the event whose id is `approval`.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: { const: org.topicary.change.settled }
              data:
                type: object
                required: [proposal, approval, change, state]
                properties:
                  proposal: { type: integer }
                  approval: { type: string }
                  state: { enum: [IN_DRAFT, RELEASED, UNDONE, CONFLICT] }
                  detail: { type: string }
                  change: { $ref: 'feedback-service.openapi.json#/components/schemas/Change' }
  schemas:
    CloudEvent:
      type: object
      required: [specversion, id, source, type, data]
      properties:
        specversion: { const: '1.0' }
        id: { type: string }
        source: { type: string }
        type: { type: string }
        subject: { type: string }
        time: { type: string, format: date-time }
        traceparent: { type: string, description: The W3C trace that the event is part of. The record has it as a header too. }
    Paper:
      type: object
      properties:
        id: { type: string }
        title: { type: string }
        abstract: { type: string }
        keywords: { type: [array, string], items: { type: string } }
        text: { type: string }
        language: { type: string }
    Options:
      type: object
      description: docs/classification.md says what each does.
      properties:
        version: { type: string }
        mode: { enum: [BEST, FAST] }
        modules: { enum: [SYNTACTIC, SEMANTIC, BOTH] }
        enrichment: { enum: [NONE, FIRST, ALL, PATH] }
        limit: { type: integer, minimum: 1, maximum: 1000 }
        threshold: { type: number, minimum: 0, maximum: 1 }
        exclude: { type: array, items: { type: string } }
        branches: { type: array, items: { type: string } }
        mostSpecific: { type: boolean }
        removeOutliers: { type: boolean }
        explain: { type: boolean }
        mapTo: { type: string }
        language: { type: string }
        labelLanguage: { type: string }
        model: { type: string, description: 'A published model as name or name@version, or untrained' }
