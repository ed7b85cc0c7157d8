package org.topicary.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;

/** A self-signed certificate for the loopback address, in the files that servers and clients want. */
public record Certificate(Path store, String password, Path pem, Path key) {
    public static Certificate create(Path folder, String password)
            throws IOException, InterruptedException, GeneralSecurityException {
        var made = new Certificate(
                folder.resolve("server.p12"), password, folder.resolve("server.crt"), folder.resolve("server.key"));
        Files.createDirectories(folder);
        new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-alias",
                        "server",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "SAN=ip:127.0.0.1",
                        "-keystore",
                        made.store.toString(),
                        "-storepass",
                        password)
                .start()
                .waitFor();
        KeyStore keys = KeyStore.getInstance(made.store.toFile(), password.toCharArray());
        write(made.pem, "CERTIFICATE", keys.getCertificate("server").getEncoded());
        write(
                made.key,
                "PRIVATE KEY",
                keys.getKey("server", password.toCharArray()).getEncoded());
        return made;
    }

    /** Sets up a PostgreSQL data folder to serve with it, and to refuse connections without TLS. */
    public void requireOfPostgres(Path data) throws IOException {
        Files.writeString(data.resolve("pg_hba.conf"), "hostssl all all 127.0.0.1/32 scram-sha-256\n");
        Files.writeString(
                data.resolve("postgresql.auto.conf"),
                "ssl=on\nssl_cert_file='%s'\nssl_key_file='%s'\n".formatted(pem, key));
    }

    private static void write(Path file, String kind, byte[] content) throws IOException {
        Files.writeString(
                file,
                "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                        .formatted(kind, Base64.getMimeEncoder().encodeToString(content)));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    }
}
