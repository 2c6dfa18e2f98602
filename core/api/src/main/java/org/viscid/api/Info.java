package org.viscid.api;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.viscid.api.problem.Feature;

/** What a component declares about itself. Immutable: each {@code with} method returns a copy. */
public final class Info {
    private record Order(String text, ToIntFunction<Options> value) {}

    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private final String id;
    private final String summary;
    private final List<Option<?>> options;
    private final List<Citation> citations;
    private final @Nullable Order order;
    private final Map<Claim, Predicate<Options>> claims;
    private final Map<String, Object> example;
    private final Set<Feature> features;

    private Info(
            String id,
            String summary,
            List<Option<?>> options,
            List<Citation> citations,
            @Nullable Order order,
            Map<Claim, Predicate<Options>> claims,
            Map<String, Object> example,
            Set<Feature> features) {
        this.features = features;
        this.id = id;
        this.summary = summary;
        this.options = options;
        this.citations = citations;
        this.order = order;
        this.claims = claims;
        this.example = example;
    }

    /** Starts a declaration from an id of lower-case words joined by hyphens and a one-line summary. */
    public static Info of(String id, String summary) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("the id '" + id + "' is not lower-case words joined by hyphens");
        }
        return new Info(id, summary, List.of(), List.of(), null, Map.of(), Map.of(), Set.of());
    }

    public Info withOptions(Option<?>... declared) {
        return new Info(id, summary, List.of(declared), citations, order, claims, example, features);
    }

    public Info withCitations(Citation... sources) {
        return new Info(id, summary, options, List.of(sources), order, claims, example, features);
    }

    /** Claims an order of accuracy on smooth problems. */
    public Info withOrder(int claimed) {
        return withOrder(Integer.toString(claimed), any -> claimed);
    }

    /** Claims an order that depends on the options, in words ("degree + 1") and as a function. */
    public Info withOrder(String text, ToIntFunction<Options> claimed) {
        return new Info(id, summary, options, citations, new Order(text, claimed), claims, example, features);
    }

    /** Claims {@link Claim#SPECTRAL} accuracy. Where a number is needed, as for a quadrature, it counts as order 8. */
    public Info withSpectralOrder() {
        return withOrder("spectral", any -> 8).withClaim(Claim.SPECTRAL);
    }

    public Info withClaim(Claim claim) {
        return withClaim(claim, any -> true);
    }

    /** Claims a property for those options that pass a test. */
    public Info withClaim(Claim claim, Predicate<Options> when) {
        Map<Claim, Predicate<Options>> all = new TreeMap<>(claims);
        all.put(claim, when);
        return new Info(id, summary, options, citations, order, all, example, features);
    }

    /** Values for options that have no default, with which the conformance checks can run it; a mesh on [-1, 2]. */
    public Info withExample(Map<String, ?> values) {
        return new Info(id, summary, options, citations, order, claims, Map.copyOf(values), features);
    }

    /** Declares that it takes problems with these features too. By default it is refused for any. */
    public Info withFeatures(Feature... taken) {
        Set<Feature> all = EnumSet.noneOf(Feature.class);
        all.addAll(features);
        all.addAll(List.of(taken));
        return new Info(id, summary, options, citations, order, claims, example, Collections.unmodifiableSet(all));
    }

    public Set<Feature> features() {
        return features;
    }

    public Map<String, Object> example() {
        return example;
    }

    /** The properties claimed for these options. */
    public List<Claim> claims(Options chosen) {
        return claims.entrySet().stream()
                .filter(claim -> claim.getValue().test(chosen))
                .map(Map.Entry::getKey)
                .toList();
    }

    public String id() {
        return id;
    }

    public String summary() {
        return summary;
    }

    public List<Option<?>> options() {
        return options;
    }

    public List<Citation> citations() {
        return citations;
    }

    /** The claimed order, in words. */
    public Optional<String> order() {
        return Optional.ofNullable(order).map(Order::text);
    }

    /** The order claimed for these options. */
    public OptionalInt order(Options chosen) {
        return order == null
                ? OptionalInt.empty()
                : OptionalInt.of(order.value().applyAsInt(chosen));
    }
}
