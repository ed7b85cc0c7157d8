package org.topicary.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.topicary.api.classifier.BatchRoutes;
import org.topicary.api.classifier.ClassifyQuery;
import org.topicary.api.classifier.ReportQueryBuilder;
import org.topicary.api.classifier.ReportRoutes;
import org.topicary.contracts.job.Job;

class RouteCallTest {
    @Test
    void whatTheUserTypedStaysOneSegmentOrOneValue() {
        var query = ReportQueryBuilder.builder()
                .volume("a&b=c d")
                .tick(List.of("C++", "#1"))
                .build();

        RouteCall call = RouteCall.of(
                ReportRoutes.class, routes -> routes.report("../{x}?", query, ReportRoutes.ReportFormat.CSV));

        assertThat(call.method()).isEqualTo("GET");
        assertThat(call.address())
                .isEqualTo(
                        "/api/v1/collections/..%2F%7Bx%7D%3F/report?volume=a%26b%3Dc%20d&tick=C%2B%2B&tick=%231&format=CSV");
        assertThat(call.body()).isNull();
    }

    @Test
    void headersAndTheBodyAreToldFromParameters() {
        InputStream papers = InputStream.nullInputStream();

        RouteCall call = RouteCall.of(
                BatchRoutes.class, routes -> routes.submitBatch("cso", ClassifyQuery.of(null), "a.csv", "key", papers));

        assertThat(call.address()).isEqualTo("/api/v1/schemes/cso/batches?fileName=a.csv");
        assertThat(call.headers()).isEqualTo(Map.of("Idempotency-Key", "key"));
        assertThat(call.body()).isSameAs(papers);
        assertThat(call.answerType().getRawClass()).isEqualTo(Job.class);
    }
}
