package org.isotherm.extras;

import java.net.URI;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.operations.InstallOperation;
import org.eclipse.equinox.p2.operations.ProfileChangeOperation;
import org.eclipse.equinox.p2.operations.ProvisioningSession;
import org.eclipse.equinox.p2.operations.UninstallOperation;
import org.eclipse.equinox.p2.query.IQueryResult;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.IRepository;
import org.eclipse.equinox.p2.repository.IRepositoryManager;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Installs and removes the running product's add-ons with p2. A change applies from the next start, or not at all. */
public final class Installer {
    /** What the workbench calls the site that ships with the product. */
    public static final String BUNDLED_SITE = "Isotherm add-ons";

    private final IProvisioningAgent agent;
    private final IMetadataRepositoryManager metadata;
    private final IArtifactRepositoryManager artifacts;

    public Installer() {
        // p2 starts only now, when its first class is loaded.
        BundleContext p2 = FrameworkUtil.getBundle(IProvisioningAgent.class).getBundleContext();
        agent = p2.getService(p2.getServiceReference(IProvisioningAgent.class));
        metadata = agent.getService(IMetadataRepositoryManager.class);
        artifacts = agent.getService(IArtifactRepositoryManager.class);
    }

    public List<AddOn> installed() {
        return installedFeatures().stream().map(AddOn::of).toList();
    }

    /** The newest version of each add-on on a site. */
    public List<AddOn> available(Site site) {
        return read(site, features -> features.stream().map(AddOn::of).toList());
    }

    /** Installs or updates an add-on. Empty if the site has no newer version than the one installed. */
    public Optional<AddOn> install(String name, Site site, Trust trust) {
        return read(site, features -> {
            IInstallableUnit feature = find(name, features)
                    .orElseThrow(() -> new InputException(
                            "There is no add-on '" + name + "' at " + site.name() + ". " + suggest(name, features)));
            if (find(name, installedFeatures())
                    .filter(present -> present.getVersion().compareTo(feature.getVersion()) >= 0)
                    .isPresent()) {
                return Optional.empty();
            }
            TrustAnswers answers = new TrustAnswers(site, trust);
            agent.registerService(UIServices.SERVICE_NAME, answers);
            IStatus status =
                    apply(new InstallOperation(new ProvisioningSession(agent), List.of(feature)), site.location());
            if (Statuses.isFailure(status)) {
                throw new InputException("Cannot install " + name + " from " + site.name() + ". Nothing was changed."
                        + (answers.refusals().isEmpty()
                                ? Statuses.causes(status)
                                : "\n  " + String.join("\n  ", answers.refusals())));
            }
            return Optional.of(AddOn.of(feature));
        });
    }

    public AddOn remove(String name) {
        List<IInstallableUnit> features = installedFeatures();
        IInstallableUnit feature = find(name, features)
                .orElseThrow(
                        () -> new InputException("No add-on '" + name + "' is installed. " + suggest(name, features)));
        IStatus status = apply(new UninstallOperation(new ProvisioningSession(agent), List.of(feature)));
        if (Statuses.isFailure(status)) {
            throw new InputException("Cannot remove " + name + ". Nothing was changed." + Statuses.causes(status));
        }
        return AddOn.of(feature);
    }

    /** Lists the bundled site in the workbench's dialog, at its present address, and vouches for its files. */
    public void offerBundledSite() {
        URI current = Site.bundled().location();
        UIServices dialogs = agent.getService(UIServices.class);
        if (dialogs != null && !(dialogs instanceof BundledTrust)) {
            agent.registerService(UIServices.SERVICE_NAME, new BundledTrust(dialogs, Site.bundledFile()));
        }
        for (IRepositoryManager<?> manager : List.of(metadata, artifacts)) {
            Arrays.stream(manager.getKnownRepositories(IRepositoryManager.REPOSITORIES_ALL))
                    .filter(known -> !known.equals(current)
                            && BUNDLED_SITE.equals(manager.getRepositoryProperty(known, IRepository.PROP_NICKNAME)))
                    .forEach(manager::removeRepository);
            manager.addRepository(current);
            manager.setRepositoryProperty(current, IRepository.PROP_NICKNAME, BUNDLED_SITE);
        }
    }

    private IProfile profile() {
        IProfile profile = agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
        if (profile == null) {
            throw new InputException("The product's p2 folder is missing or damaged. Unpack its archive again.");
        }
        return profile;
    }

    private List<IInstallableUnit> installedFeatures() {
        return features(profile().query(new UserVisibleRootQuery(), null));
    }

    private static List<IInstallableUnit> features(IQueryResult<IInstallableUnit> units) {
        return units.toSet().stream()
                .filter(unit -> QueryUtil.isGroup(unit) && !QueryUtil.isProduct(unit))
                .sorted(Comparator.comparing(IInstallableUnit::getId))
                .toList();
    }

    /** Works with a site's features, and leaves the workbench's list of sites as it was. */
    private <T> T read(Site site, Function<List<IInstallableUnit>, T> work) {
        if (site.isLocal()) {
            // Otherwise p2 turns http into https, which a server on this machine seldom speaks.
            System.getProperties().putIfAbsent("p2.httpRule", "allow");
        }
        boolean known = metadata.contains(site.location());
        try {
            return work.apply(features(
                    metadata.loadRepository(site.location(), null).query(QueryUtil.createLatestIUQuery(), null)));
        } catch (ProvisionException e) {
            throw new InputException("Cannot read the site '" + site.name() + "'." + Statuses.causes(e.getStatus()), e);
        } catch (OperationCanceledException e) {
            throw new InputException(
                    "The site " + site.name() + " asks for a password. Use Help > Install New Software.", e);
        } finally {
            if (!known) {
                metadata.removeRepository(site.location());
                artifacts.removeRepository(site.location());
            }
        }
    }

    private IStatus apply(ProfileChangeOperation operation, URI... sites) {
        if (System.getProperty("isotherm.unwritable") != null) {
            throw new InputException("Neither the product's folder nor " + System.getProperty("isotherm.unwritable")
                    + " can be written. Set ISOTHERM_HOME to a folder that can keep add-ons.");
        }
        ProvisioningContext context = new ProvisioningContext(agent);
        context.setMetadataRepositories(sites);
        context.setArtifactRepositories(sites);
        operation.setProvisioningContext(context);
        IStatus plan = operation.resolveModal(new NullProgressMonitor());
        if (Statuses.isFailure(plan)) {
            return plan;
        }
        IStatus status = operation.getProvisioningJob(null).runModal(new NullProgressMonitor());
        removeUnusedFiles();
        return status;
    }

    /** Otherwise p2 would keep a refused download, and take it next time in place of the site's own file. */
    @SuppressWarnings("restriction") // The collector has no public interface.
    private void removeUnusedFiles() {
        agent.getService(org.eclipse.equinox.internal.p2.garbagecollector.GarbageCollector.class)
                .runGC(profile());
    }

    private static Optional<IInstallableUnit> find(String name, List<IInstallableUnit> features) {
        return features.stream()
                .filter(feature -> AddOn.shortName(feature.getId()).equalsIgnoreCase(AddOn.shortName(name)))
                .findFirst();
    }

    private static String suggest(String name, List<IInstallableUnit> features) {
        return Names.suggest(
                name, features.stream().map(AddOn::of).map(AddOn::name).toList());
    }
}
