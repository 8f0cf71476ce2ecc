-- Protects against input that no formula reads.
{{ standing_findings('nothing_staged_is_lost') }}
