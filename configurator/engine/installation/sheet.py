"""A kit's installation sheet, chapter by chapter in the order of the work."""

from calculations.notices import Notice, error
from calculations.text import Text
from configurator.engine.installation import ball_work, roller_work
from configurator.engine.installation.chapters import Installation
from configurator.engine.installation.contents import contents, handling
from configurator.engine.installation.doubts import doubts_about
from configurator.engine.installation.joints import joints
from configurator.engine.installation.lubrication import lubrication
from configurator.engine.installation.preload import preload
from configurator.engine.installation.screws import screws
from configurator.engine.installation.seat import seat
from configurator.engine.installation.sliders import sliders
from configurator.engine.kit import Kit
from configurator.engine.placement import UNPLACED, Placement


class NotInstallable(Exception):
    def __init__(self, notice: Notice) -> None:
        super().__init__(str(notice.message))
        self.notice = notice


def installation_of(kit: Kit, placement: Placement = UNPLACED) -> Installation:
    """Raises NotInstallable for an accessory, a custom block, or rails that make no pair."""
    _check(kit)
    line = kit.configurations[0].line
    work = roller_work if line.kind == "roller" else ball_work
    chapters = (
        contents(kit),
        handling(kit),
        screws(kit),
        seat(kit, placement),
        sliders(kit),
        preload(kit),
        work.order_of_work(kit),
        joints(kit),
        lubrication(kit, placement),
    )
    sources = Text(
        "The tables, figures and sections cited are those of {catalogue}. The wording is "
        "Railwright's; instructions that come with the parts take precedence.",
        catalogue=[line.maker, line.catalogue],
    )
    filled = [chapter for chapter in chapters if not chapter.is_empty]
    return Installation(line.title, kit.name, filled, doubts_about(kit), sources)


def _check(kit: Kit) -> None:
    nothing = Text("Only an assembly, a rail or a slider has an installation sheet. Give its code.")
    if not kit.is_orderable:
        raise NotInstallable(error("nothing-to-install", "code", nothing))
    for product, field in zip(kit.configurations, ("code", "second_code"), strict=False):
        if product.kind == "accessory":
            raise NotInstallable(error("nothing-to-install", field, nothing))
    if notice := unlike_rails(kit):
        raise NotInstallable(notice)


def unlike_rails(kit: Kit) -> Notice | None:
    if len({(product.line.id, product.size) for product in kit.configurations}) < 2:
        return None
    message = Text("The two rails are of different lines or sizes. Use one line and size.")
    return error("rails-differ", "second_code", message)
