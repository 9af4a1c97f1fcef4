from datetime import datetime, timedelta

import numpy as np
import pytest
from support.dialects import days

from riverwell.core.errors import RiverwellError
from riverwell.core.records.options import ReadOptions
from riverwell.core.records.record import Clock, RecordSet, require_same_clock
from riverwell.core.records.times import format_times, parse_instant


def table(header, times):
    return f"{header};A\n" + "".join(f"{time};{row}.5\n" for row, time in enumerate(times))


def shown(records):
    return format_times(records.records[0].time, records.clock)


def every(step, start, count, form="%Y-%m-%d %H:%M"):
    first = datetime.fromisoformat(start)
    return [(first + index * timedelta(hours=step)).strftime(form) for index in range(count)]


@pytest.mark.parametrize(
    ("header", "cell", "meant"),
    [
        ("time", "2024-03-14T15:04:05.25", "2024-03-14T15:04:05.250"),
        ("time", "2024/3/4 5:04", "2024-03-04T05:04:00"),
        ("time", "14/03/2024", "2024-03-14T00:00:00"),
        ("time", "3/14/24 12:04:05 AM", "2024-03-14T00:04:05"),
        ("time", "3/14/2024 12:04 p.m.", "2024-03-14T12:04:00"),
        ("time", "Thu, 14 Mar 2024 3 PM", "2024-03-14T15:00:00"),
        ("time", "March 4th, 2024 15:04", "2024-03-04T15:04:00"),
        ("time", "4. März 2024 15.04 Uhr", "2024-03-04T15:04:00"),
        ("time", "04-Mar-98 24:00", "1998-03-05T00:00:00"),
        ("time", "2024年3月4日 15:04", "2024-03-04T15:04:00"),
        ("time", "20240314T150405Z", "2024-03-14T15:04:05Z"),
        ("date", "202403141504", "2024-03-14T15:04:00"),
        ("date", "20240314", "2024-03-14T00:00:00"),
        ("date", "45365.62778", "2024-03-14T15:04:00"),
        ("time", "45365,5", "2024-03-14T12:00:00"),
        ("timestamp", "1710428645", "2024-03-14T15:04:05Z"),
        ("time", "2024-03-14 15:04+05:30", "2024-03-14T09:34:00Z"),
        ("time", "2024-03-14 15:04:00 -0400", "2024-03-14T19:04:00Z"),
        ("time", "2024-03-14 15:04 EDT", "2024-03-14T19:04:00Z"),
        ("time", "2024-03-14 15:04 GMT+1", "2024-03-14T14:04:00Z"),
        ("time_utc", "2024-03-14 15:04", "2024-03-14T15:04:00Z"),
        ("Date Time, GMT-04:00", "2024-03-14 15:04", "2024-03-14T19:04:00Z"),
        ("Date-Time (EST/EDT)", "2024-03-14 15:04", "2024-03-14T19:04:00Z"),
        ("date (mm/dd/yyyy)", "03/04/2024", "2024-03-04T00:00:00"),
        ("Date;Time", "14.03.2024;15:04:05,5", "2024-03-14T15:04:05.500"),
        ("Time;Date", "3:04 PM;2024-03-14", "2024-03-14T15:04:00"),
        ("Date;Time", "45365;0.5", "2024-03-14T12:00:00"),
        ("Date;Time", "2024-03-14 00:00:00;1899/12/30 15:04:00", "2024-03-14T15:04:00"),
        ("Date;Time", "2024-03-14;1504", "2024-03-14T15:04:00"),
        ("Date;Hour", "2024-03-14;15", "2024-03-14T15:00:00"),
        ("Date;Time;ms", "2024-03-14;15:04:05;125", "2024-03-14T15:04:05.125"),
        ("Date;Time;zone", "2024-03-14;15:04;Asia/Kolkata", "2024-03-14T09:34:00Z"),
        ("Year;Month;Day;Hour;Minute", "2024;3;14;15;4", "2024-03-14T15:04:00"),
    ],
)
def test_ways_to_write_a_time(read, header, cell, meant):
    assert shown(read(table(header, [cell]))) == [meant]


@pytest.mark.parametrize("form", ["%d/%m/%Y %H:%M", "%m/%d/%Y %H:%M", "%y/%m/%d %H:%M"])
def test_spacing_settles_the_order_of_day_and_month(read, form):
    records = read(table("time", every(5, "2024-03-04", 20, form)))
    assert shown(records) == every(5, "2024-03-04", 20, "%Y-%m-%dT%H:%M:%S")


@pytest.mark.parametrize(
    "times",
    [
        ["03/04/2024 10:00", "03/04/2024 11:00"],
        ["01/03/2024", "02/03/2024", "03/03/2024"],  # daily, or on the third of each month
        ["01/03/2024 10:00", "01/03/2024 11:00", "01/04/2024 10:00", "01/04/2024 11:00"],
    ],
)
def test_dates_that_could_go_either_way_need_date_order(read, times):
    with pytest.raises(RiverwellError, match=r"day first or month first.*DATE_ORDER"):
        read(table("time", times))
    first, second = times[0].split("/")[:2]
    assert shown(read(table("time", times), date_order="dmy"))[0][5:10] == f"{second}-{first}"
    assert shown(read(table("time", times), date_order="mdy"))[0][5:10] == f"{first}-{second}"


@pytest.mark.parametrize(
    "bad", ["2024-02-30 10:00", "2024-03-01 25:00", "2024-03-01 10:61", "####"]
)
def test_an_impossible_time_names_its_row(read, bad):
    with pytest.raises(RiverwellError, match="Row 3"):
        read(table("time", ["2024-02-28 10:00", bad, "2024-03-02 10:00"]))


def test_a_date_written_once_a_day_is_carried_down(read):
    rows = ["2024-03-14;22:00", ";23:00", "2024-03-15;00:00", ";01:00"]
    assert shown(read(table("date;time", rows))) == every(1, "2024-03-14 22:00", 4, "%FT%T")
    with pytest.raises(RiverwellError, match="Row 4"):
        read(table("date;time", ["2024-03-14;22:00", ";23:00", ";00:00"]))


def test_times_with_no_date(read):
    def minutes(header, times, **options):
        return list(np.round(read(table(header, times), **options).records[0].time * 1440, 6))

    assert minutes("time", ["0:00:30", "25:00:00"]) == [0.5, 1500]
    assert minutes("time (mm:ss)", ["0:30", "2:00"]) == [0.5, 2]
    assert minutes("time", ["0:30", "2:00"], time_unit="h") == [30, 120]
    with pytest.raises(RiverwellError, match="h:mm or mm:ss"):
        minutes("elapsed", ["0:30", "2:00"])
    for clock in (["10:30:00", "10:35:00"], ["23:55:00", "00:05:00"]):
        with pytest.raises(RiverwellError, match="no date"):
            minutes("time", clock)
    assert minutes("clock;elapsed (min)", ["10:30;0", "10:35;5"]) == [0, 5]


def test_dates_beside_elapsed_times(read):
    content = table("date;time;elapsed (min)", ["2024-03-14;10:30;0", "2024-03-14;10:35;5"])
    assert read(content).clock is Clock.LOCAL
    assert "TIME_COLUMN" in read(content).notes[0]
    assert read(content, time_column="elapsed").clock is Clock.ELAPSED
    assert read(content, time_column="date, time").clock is Clock.LOCAL
    assert shown(read(content, time_column="date"))[1] == "2024-03-14T10:35:00"


@pytest.mark.parametrize("offset", [5.5, "5,5", "+05:30", "UTC+0530", "Asia/Kolkata"])
def test_utc_offset_serves_only_times_that_state_no_zone(read, offset):
    content = table("time", ["2024-03-14 15:00", "2024-03-14 15:00Z"])
    assert shown(read(content, utc_offset=offset)) == [
        "2024-03-14T09:30:00Z",
        "2024-03-14T15:00:00Z",
    ]


def test_zones_that_cannot_be_told(read):
    with pytest.raises(RiverwellError, match=r"Row 2 states no time zone.*UTC_OFFSET"):
        read(table("time", ["2024-03-14 15:00", "2024-03-14 16:00Z"]))
    with pytest.raises(RiverwellError, match=r"“IST” could mean several zones.*UTC_OFFSET"):
        read(table("time", ["2024-03-14 15:00 IST"]))
    with pytest.raises(RiverwellError, match="not a time zone"):
        read(table("time", ["2024-03-14 15:00"]), utc_offset="330")


@pytest.mark.parametrize("step", [0.25, 1])
def test_the_end_of_summer_time(read, step):
    count = int(5 / step)
    times = every(step, "2024-10-26 22:00", count) + every(step, "2024-10-27 02:00", count)
    with pytest.raises(RiverwellError, match=r"goes back an hour.*UTC_OFFSET"):
        read(table("time", times))
    for rows, order in ((times, 1), (times[::-1], -1)):
        records = read(table("time", rows), utc_offset="Europe/Amsterdam")
        assert shown(records) == every(step, "2024-10-26 20:00", 2 * count, "%FT%TZ")
        assert np.all(np.diff(records.records[0].value) == order)


def test_the_start_of_summer_time(read):
    times = every(0.5, "2024-03-10 00:00", 4) + every(0.5, "2024-03-10 03:00", 4)
    assert "skips an hour at row 6" in read(table("time", times)).notes[0]
    records = read(table("time", times), utc_offset="America/New_York")
    assert shown(records) == every(0.5, "2024-03-10 05:00", 8, "%FT%TZ")
    with pytest.raises(RiverwellError, match="did not change"):
        read(table("time", every(0.5, "2024-03-10 00:00", 8)), utc_offset="America/New_York")


def test_typed_instants():
    plain, zoned = ReadOptions(), ReadOptions(utc_offset=2)
    assert parse_instant("-1,5", Clock.ELAPSED, plain) == -1.5 / 24
    assert parse_instant("90 min", Clock.ELAPSED, plain) == pytest.approx(1.5 / 24)
    assert parse_instant("2024-03-14 12:00", Clock.LOCAL, plain) == days("2024-03-14 12:00")
    assert parse_instant("2024-03-14 14:00", Clock.UTC, zoned) == days("2024-03-14 12:00")
    for text, clock, message in (
        ("2024-03-14", Clock.ELAPSED, "hours"),
        ("12", Clock.LOCAL, "not a date"),
        ("2024-02-30", Clock.LOCAL, "not a date"),
        ("2024-03-14", Clock.UTC, "UTC_OFFSET"),
        ("03/04/2024", Clock.LOCAL, "DATE_ORDER"),
    ):
        with pytest.raises(RiverwellError, match=message):
            parse_instant(text, clock, plain)


def test_tables_must_share_a_clock():
    elapsed, local, utc = (RecordSet(clock.value, (), clock) for clock in Clock)
    assert require_same_clock(utc, utc) is Clock.UTC
    with pytest.raises(RiverwellError, match="“elapsed” has elapsed times, but “utc” has dates"):
        require_same_clock(utc, elapsed)
    with pytest.raises(RiverwellError, match="UTC_OFFSET"):
        require_same_clock(local, utc)


@pytest.mark.parametrize("header", ["time", "date"])
def test_a_column_of_zones_holds_for_serial_dates_too(read, header):
    records = read(table(f"{header};zone", ["44499.5;Europe/Paris", "44500.5;Europe/Paris"]))
    assert shown(records) == ["2021-10-30T10:00:00Z", "2021-10-31T11:00:00Z"]
