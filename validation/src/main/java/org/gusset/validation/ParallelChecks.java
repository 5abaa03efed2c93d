package org.gusset.validation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Checks models on every core. */
final class ParallelChecks {
    /** A small heap is not divided among several models. */
    private static final long BYTES_PER_THREAD = 1L << 29;

    private ParallelChecks() {}

    /** Each model's checks, by its absolute path. */
    static Map<Path, CheckedFile> of(List<Path> models, Map<String, String> parameters, Consumer<Path> starting) {
        Runtime runtime = Runtime.getRuntime();
        int threads = (int) Math.min(runtime.availableProcessors(), 1 + runtime.maxMemory() / BYTES_PER_THREAD);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletionService<CheckedFile> running = new ExecutorCompletionService<>(pool);
            Set<Path> started = new HashSet<>();
            Map<Path, CheckedFile> checked = new HashMap<>();
            for (Path model : models) {
                if (started.size() - checked.size() == threads) {
                    awaitOne(running, checked);
                }
                starting.accept(model);
                if (started.add(model.toAbsolutePath().normalize())) {
                    var unused = running.submit(() -> CheckedFile.of(model, parameters));
                }
            }
            while (checked.size() < started.size()) {
                awaitOne(running, checked);
            }
            return checked;
        } finally {
            pool.shutdownNow();
        }
    }

    private static void awaitOne(CompletionService<CheckedFile> running, Map<Path, CheckedFile> checked) {
        try {
            CheckedFile file = running.take().get();
            checked.put(file.path().toAbsolutePath().normalize(), file);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the checks were interrupted");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failure.getCause());
        }
    }
}
