"""The paragraph that a report ends with, for the methods section of a paper."""

from __future__ import annotations

from ...core.procedure.validation import Validation
from ...core.runtime.text import figure, tr
from ..host.resources import version
from .decisions import Account
from .document import Report, percent

#: By the first author and the year, which every translation of a citation keeps.
REFERENCES = {
    ("Box", "1964"): (
        "Box, G. E. P. and Cox, D. R. (1964). An analysis of transformations. Journal of the Royal "
        "Statistical Society B 26, 211-252."
    ),
    ("Cressie", "1993"): "Cressie, N. (1993). Statistics for Spatial Data, revised edition. Wiley.",
    ("Iaco", "2001"): (
        "De Iaco, S., Myers, D. E. and Posa, D. (2001). Space-time analysis using a general "
        "product-sum model. Statistics and Probability Letters 52, 21-28."
    ),
    ("Haas", "1990"): (
        "Haas, T. C. (1990). Kriging and automated variogram modeling within a moving window. "
        "Atmospheric Environment 24A, 1759-1769."
    ),
    ("Minka", "2001"): (
        "Minka, T. P. (2001). Expectation propagation for approximate Bayesian inference. "
        "Proceedings of the 17th Conference on Uncertainty in Artificial Intelligence, 362-369."
    ),
    ("Patterson", "1971"): (
        "Patterson, H. D. and Thompson, R. (1971). Recovery of inter-block information when block "
        "sizes are unequal. Biometrika 58, 545-554."
    ),
    ("Rasmussen", "2006"): (
        "Rasmussen, C. E. and Williams, C. K. I. (2006). Gaussian Processes for Machine Learning. "
        "MIT Press."
    ),
    ("Sampson", "1992"): (
        "Sampson, P. D. and Guttorp, P. (1992). Nonparametric estimation of nonstationary spatial "
        "covariance structure. Journal of the American Statistical Association 87, 108-119."
    ),
}


def add_methods(report: Report, account: Account, validation: Validation) -> None:
    scores = validation.scores
    found = tr(
        "The root mean squared error was {rmse}, the mean error was "
        "{bias}, and the 95% intervals held {share} of {count} values."
    ).format(
        rmse=figure(scores.rmse, 3),
        bias=figure(scores.mean_error, 2),
        share=percent(scores.coverage, 1),
        count=scores.count,
    )
    software = tr("We used WarpKrige {version} in QGIS.").format(version=version())
    text = " ".join(
        [
            *account.sentences,
            tr("The model was cross-validated."),
            validation.scheme,
            found,
            software,
        ]
    )
    cited = [entry for key, entry in REFERENCES.items() if all(part in text for part in key)]
    report.close_with(tr("Methods, for a paper"), text, cited)
