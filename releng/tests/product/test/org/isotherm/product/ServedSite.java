package org.isotherm.product;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isotherm.testing.SharedData;

/** The update site of this build, served on the loopback. Below {@code damaged/}, its bundles are cut short. */
final class ServedSite implements AutoCloseable {
    static final Path FOLDER = SharedData.checkout().resolve("releng/site/target/repository");

    private final HttpServer server;

    ServedSite() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", ServedSite::answer);
        server.start();
    }

    String url(String host) {
        return "http://" + host + ":" + server.getAddress().getPort() + "/";
    }

    private static void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            Path file = FOLDER.resolve(path.replaceFirst("^/(damaged/)?", ""));
            if (!Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(404, -1);
            } else if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(200, -1);
            } else {
                byte[] bytes = Files.readAllBytes(file);
                int length = path.startsWith("/damaged/plugins/") ? bytes.length / 2 : bytes.length;
                exchange.sendResponseHeaders(200, length);
                exchange.getResponseBody().write(bytes, 0, length);
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
