/** The {@code pbds} command: the regression driver, the benchmarks and their reports. */
@SuppressWarnings("requires-automatic") // JMH, JOL, JFreeChart, fastutil and JHeaps ship no descriptor.
module pbds.bench {
    requires static org.jspecify;
    requires pbds.api;
    requires pbds.plugin.example;
    requires info.picocli;

    // Measurement. JMH and JOL use the JDK modules but cannot declare so.
    requires jmh.core;
    requires jol.core;
    requires java.instrument;
    requires java.management;
    requires jdk.management;
    requires jdk.unsupported;

    // Reports.
    requires com.fasterxml.jackson.databind;
    requires java.desktop;
    requires org.jfree.jfreechart;
    requires org.jfree.svg;

    // Peers.
    requires com.carrotsearch.hppc;
    requires com.google.common;
    requires it.unimi.dsi.fastutil;
    requires org.apache.commons.collections4;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires org.jheaps;

    opens pbds.bench.cli to
            info.picocli;
    opens pbds.bench.results to
            com.fasterxml.jackson.databind;
}
