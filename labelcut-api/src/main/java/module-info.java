/** The problem, option and result types of labelcut, and its plug-in interfaces. */
@SuppressWarnings("module") // The target of the qualified export is built later.
module org.labelcut.api {
    requires static org.jspecify;

    exports org.labelcut.api;
    exports org.labelcut.api.spi;
    exports org.labelcut.api.internal to
            org.labelcut.io;

    uses org.labelcut.api.spi.LabelCutProvider;
}
