"""Names of ERCOT's that the seeds do not have."""

from ercot_settle.common import sql

_OURS = {"HRTAMLTOT": "HLOADTOT"}
UNDEFINED = {"ADJRTDAS": "a manual adjustment to RTDASAMT that the Protocols do not define"}

# The codes of charges that are not ours, without AMT. Some are a letter or two from one of ours.
OTHER_CHARGES = (
    "BLTR|BPD|BSS|CRRR|DACRR[RS]|DAE[PS]|DAFGR|DAMW(RMR)?|(DA|RT|DART|NDRT)(OBL|OPT)(R|LO)?|EMRE|ESAC|FFSS|HDLOE"
    "|LA(BPD|BSS|CRR|DAMW|EMRE|ERS|FFSS|HDLOE|MRA|RDI|RMR|RTCRR|RTRN|RUC(CB|DC)?|SPD|SWMW|VSS)|PCRR(OBL|OPT)"
    "|RMR(A|E|NP|SB)|RT(CC|CRRS|EI|ESOG|RDI)|RTE?DC(IMP|EXP)|RUC(CB|CS|DC|MW)|SPD|SWMW|VSS(E|VAR)"
    "|(RTAU|NETART)[A-Z]{2,3}|(PC|DA|RT|LART|DAPC|DARTPC)DRRS?(IMB|T?O)?"
)


def ours(name: str) -> str:
    """SQL for our name of a determinant, from SQL for any name of it."""
    cases = " ".join(f"when {sql.literal(theirs)} then {sql.literal(own)}" for theirs, own in _OURS.items())
    return f"case {name} {cases} else {name} end"
