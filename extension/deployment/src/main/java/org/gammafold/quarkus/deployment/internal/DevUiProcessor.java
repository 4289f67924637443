package org.gammafold.quarkus.deployment.internal;

import io.quarkus.deployment.IsDevelopment;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.BuildSteps;
import io.quarkus.devui.spi.JsonRPCProvidersBuildItem;
import io.quarkus.devui.spi.page.CardPageBuildItem;
import io.quarkus.devui.spi.page.Page;
import org.gammafold.quarkus.internal.DevUiOverview;

/** The Dev UI card: the budgets, and each solver with the back end in use. */
@BuildSteps(onlyIf = IsDevelopment.class)
class DevUiProcessor {

    @BuildStep
    CardPageBuildItem card() {
        var card = new CardPageBuildItem();
        card.addPage(Page.webComponentPageBuilder()
                .title("Budgets")
                .icon("font-awesome-solid:shield-halved")
                .dynamicLabelJsonRPCMethodName("getDefaultSet")
                .componentLink("qwc-gammafold-budgets.js"));
        card.addPage(Page.webComponentPageBuilder()
                .title("Back end")
                .icon("font-awesome-solid:square-root-variable")
                .dynamicLabelJsonRPCMethodName("getBackends")
                .componentLink("qwc-gammafold-solvers.js"));
        return card;
    }

    @BuildStep
    JsonRPCProvidersBuildItem overview() {
        return new JsonRPCProvidersBuildItem(DevUiOverview.class);
    }
}
