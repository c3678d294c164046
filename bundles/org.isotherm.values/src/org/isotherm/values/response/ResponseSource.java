package org.isotherm.values.response;

/** A fitted curve. Every curve can be drawn, but not every one determines the effect of a warming path. */
public interface ResponseSource {
    /**
     * Throws an {@code InputException} that names the term or parameter which prevents a projection.
     *
     * @param stepName the step that provides this value, which the message and the quick fix refer to
     */
    TemperatureResponse getResponse(String stepName);
}
