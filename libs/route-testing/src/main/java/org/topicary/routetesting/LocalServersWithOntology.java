package org.topicary.routetesting;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.topicary.embedded.Loopback;

/** For a service that follows releases: a real ontology-service too, which shares its broker. */
public final class LocalServersWithOntology extends LocalServers {
    @Override
    void startOtherServices(Map<String, String> settings, int port) throws IOException, InterruptedException {
        int ontologyPort = Loopback.freePort();
        settings.put(ApiCaller.ONTOLOGY, url(ontologyPort));
        var own = new HashMap<>(settings);
        own.put("topicary.port", String.valueOf(ontologyPort));
        own.put("topicary.database.url", postgres.url(OntologyProcess.NAME));
        own.put("topicary.cache", folder.resolve("ontology-cache").toString());
        var ontology = new OntologyProcess(ontologyPort, own);
        awaitReady(ontology, launch(ontology));
    }
}
