from qgis.core import QgsApplication


def test_every_parameter_is_explained():
    provider = QgsApplication.processingRegistry().providerById("riverwell")
    unexplained = [
        (algorithm.name(), parameter.name())
        for algorithm in provider.algorithms()
        for parameter in algorithm.parameterDefinitions()
        if not parameter.help()
    ]
    assert unexplained == []
