package org.topicary.embedded;

import java.nio.file.Files;
import java.nio.file.Path;
import kafka.Kafka;
import org.apache.commons.io.output.NullPrintStream;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** The broker's process. It formats an empty folder itself, which saves the start of a second JVM. */
public final class BrokerMain {
    private BrokerMain() {}

    public static void main(String[] arguments) throws Exception {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        System.setProperty("org.slf4j.simpleLogger.showDateTime", "true");
        String data = Utils.loadProps(arguments[0]).getProperty("log.dirs");
        if (!Files.exists(Path.of(data, "meta.properties"))) {
            new Formatter()
                    .setPrintStream(NullPrintStream.INSTANCE)
                    .setNodeId(1)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .setMetadataLogDirectory(data)
                    .addDirectory(data)
                    .run();
        }
        Kafka.main(new String[] {arguments[0]});
    }
}
