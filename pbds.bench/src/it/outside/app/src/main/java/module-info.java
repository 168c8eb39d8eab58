module app {
    requires pbds.api;
}
