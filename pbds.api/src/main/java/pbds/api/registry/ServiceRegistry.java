package pbds.api.registry;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import pbds.api.ContainerFactory;
import pbds.api.Registry;
import pbds.api.descriptor.Catalog;
import pbds.api.policy.PolicyDefinition;
import pbds.api.policy.PolicyProvider;

/** The registry. Its fields never change after construction; each {@code plus} works on a copy of the providers. */
public final class ServiceRegistry implements Registry {
    private final Providers providers;
    private final Catalog catalog;

    /** Loads the providers that this library's own class loader sees. */
    public ServiceRegistry() {
        this(new Providers().addAll(ServiceRegistry.class.getClassLoader()));
    }

    private ServiceRegistry(Providers providers) {
        this.providers = providers;
        this.catalog = new Catalog(providers.plugins(), providers.broken());
    }

    @Override
    public ContainerFactory resolve(String descriptor) {
        return providers.structures().factory(catalog.resolve(descriptor));
    }

    @Override
    public List<PolicyDefinition> policies() {
        return catalog.definitions();
    }

    @Override
    public List<String> brokenPlugins() {
        return providers.broken();
    }

    @Override
    public Registry plus(ModuleLayer layer) {
        return new ServiceRegistry(providers.copy().addAll(Objects.requireNonNull(layer, "layer")));
    }

    @Override
    public Registry plus(ClassLoader loader) {
        return new ServiceRegistry(providers.copy().addAll(Objects.requireNonNull(loader, "loader")));
    }

    @Override
    public Registry plus(PolicyProvider provider) {
        Providers more = providers.copy();
        more.add(Objects.requireNonNull(provider, "provider"), false, null);
        return new ServiceRegistry(more);
    }

    @Override
    public Registry plusJars(Path directory) {
        Providers more = providers.copy();
        new JarDirectory(directory).addTo(more);
        return new ServiceRegistry(more);
    }

    @Override
    public ObjectInputStream newObjectInputStream(InputStream in) throws IOException {
        return new RegistryInput(in, this, providers.plugins());
    }
}
