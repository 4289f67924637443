package org.gammafold.demo.security;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.gammafold.demo.DemoConfig;

/** The configured login. Once there is one, every path needs it: the page, the API, health and metrics. */
@Singleton
final class Login implements IdentityProvider<UsernamePasswordAuthenticationRequest>, HttpSecurityPolicy {

    private final DemoConfig config;

    Login(DemoConfig config) {
        this.config = config;
    }

    @Override
    public Class<UsernamePasswordAuthenticationRequest> getRequestType() {
        return UsernamePasswordAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            UsernamePasswordAuthenticationRequest request, AuthenticationRequestContext context) {
        String given =
                request.getUsername() + ":" + new String(request.getPassword().getPassword());
        boolean matches = config.password()
                .filter(password -> MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8),
                        (config.user() + ":" + password).getBytes(StandardCharsets.UTF_8)))
                .isPresent();
        return matches
                ? Uni.createFrom()
                        .item(QuarkusSecurityIdentity.builder()
                                .setPrincipal(new QuarkusPrincipal(config.user()))
                                .build())
                : Uni.createFrom().failure(new AuthenticationFailedException());
    }

    @Override
    public Uni<CheckResult> checkPermission(
            RoutingContext request, Uni<SecurityIdentity> identity, AuthorizationRequestContext context) {
        return config.password().isEmpty()
                ? CheckResult.permit()
                : identity.map(who -> who.isAnonymous() ? CheckResult.DENY : CheckResult.PERMIT);
    }
}
