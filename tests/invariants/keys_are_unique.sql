-- Protects against a value or a charge that counts twice.
{{ standing_findings('keys_are_unique') }}
