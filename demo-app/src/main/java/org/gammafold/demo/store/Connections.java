package org.gammafold.demo.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import javax.sql.DataSource;
import org.jdbi.v3.core.ConnectionFactory;

/** Hands out the database's connections, and rewrites an H2 file while none is in use. */
final class Connections implements ConnectionFactory {

    private final DataSource source;
    private final boolean embedded;
    private final ReadWriteLock use = new ReentrantReadWriteLock();

    Connections(DataSource source, boolean embedded) {
        this.source = source;
        this.embedded = embedded;
    }

    @Override
    public Connection openConnection() throws SQLException {
        use.readLock().lock();
        try {
            return source.getConnection();
        } catch (SQLException | RuntimeException failure) {
            use.readLock().unlock();
            throw failure;
        }
    }

    @Override
    public void closeConnection(Connection connection) throws SQLException {
        try {
            connection.close();
        } finally {
            use.readLock().unlock();
        }
    }

    /** H2 leaves deleted rows in its file until it copies the rest to a new one. The caller must hold no connection. */
    void compact() {
        if (!embedded) {
            return;
        }
        use.writeLock().lock();
        try (Connection connection = source.getConnection();
                var statement = connection.createStatement()) {
            statement.execute("shutdown compact");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        } finally {
            use.writeLock().unlock();
        }
    }
}
