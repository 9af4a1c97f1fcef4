"""An aquifer whose transmissivity varies from place to place, for designs and fits alike."""
