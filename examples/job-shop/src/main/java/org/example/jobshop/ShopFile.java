package org.example.jobshop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NoSuchElementException;
import java.util.Scanner;

/** Reads the usual job shop format: the numbers of jobs and machines, then each job's pairs of machine and minutes. */
public final class ShopFile {

    private ShopFile() {}

    public static Shop read(Path file) throws IOException {
        try (var numbers = new Scanner(Files.readString(file).replaceAll("#.*", ""))) {
            var shop = new Shop();
            int jobs = numbers.nextInt();
            int machines = numbers.nextInt();
            for (int id = 0; id < machines; id++) {
                shop.machines.add(new Machine(id));
            }
            for (int job = 1; job <= jobs; job++) {
                Operation operation = null;
                for (int step = 1; step <= machines; step++) {
                    Machine machine = shop.machines.get(numbers.nextInt());
                    operation = new Operation("Job " + job + " step " + step, numbers.nextLong(), operation);
                    machine.workload.add(operation);
                    shop.operations.add(operation);
                }
            }
            return shop;
        } catch (NoSuchElementException | IndexOutOfBoundsException e) {
            throw new IOException(file + " is not laid out as shop.txt is. Machines are numbered from 0.", e);
        }
    }
}
