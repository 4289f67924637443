package org.gammafold.demo;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.Optional;

/** The app's own settings. Each is also read from the environment: {@code demo.data-dir} is {@code DEMO_DATA_DIR}. */
@ConfigMapping(prefix = "demo")
public interface DemoConfig {

    /** Where the H2 database and the imported road network are kept. */
    Path dataDir();

    /** A PostgreSQL JDBC URL. Without one, H2 is used. */
    Optional<String> databaseUrl();

    /** The PostgreSQL user. */
    Optional<String> databaseUser();

    /** The PostgreSQL user's password. */
    Optional<String> databasePassword();

    /** An OpenStreetMap extract to take travel times from. */
    Optional<Path> osmFile();

    /** The map's tiles, as a Leaflet URL template. Without it the page contacts no other server. */
    Optional<String> tilesUrl();

    /** The credit that the tile server asks for, as plain text. */
    @WithDefault("© OpenStreetMap contributors")
    String tilesCredit();

    /** The name to log in with. */
    @WithDefault("dispatcher")
    String user();

    /** With a password, every request needs the login. */
    Optional<String> password();

    /** How many jobs run at once. */
    @WithDefault("2")
    int workers();

    /** How many jobs may wait. */
    @WithDefault("32")
    int queueSize();
}
