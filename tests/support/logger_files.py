"""Small files in each logger's format. All hold 1.5, 1.6 and 1.7 of their unit, 15 min apart."""

_TIMES = ("10:00:00", "10:15:00", "10:30:00")


def _rows(form):
    return "".join(
        form.format(n=n, time=time, level=f"1.{4 + n}", comma=f"1,{4 + n}", seconds=900 * (n - 1))
        for n, time in enumerate(_TIMES, 1)
    )


_DIVER = (
    "Data file for DataLogger.\n=====\nDATE       : 15/03/2024\nTIME       : 08:00:00\n"
    "[Logger settings]\n  Instrument type         =TD-Diver=19\n"
    "  Instrument number       =UTC+1\n  Location                =PB 7\n"
    "[Channel 1]\n  Identification          =TEMPERATURE\n  Reference level         =-20.000   °C\n"
    "[Channel 2]\n  Identification          =WATER HEAD (WC)\n"
    "  Reference level         =400,000   cm\n\n"
)
_WIN_SITU = (
    "Report Date:,3/15/2024 8:00:00 AM\nApplication:,WinSitu.exe\n\nDevice Properties\n"
    "Device,Level TROLL 700\nSite,MW-3\nDevice Comm Cfg,19200,8,Even,1,(Modbus-RTU)\n\n"
    "Log Notes:\nDate and Time,Note\n3/14/2024 9:58:00 AM,Manual Start Command\n\nLog Data:\n"
    "Record Count,3\n ,1,123456,Pressure/Temp 30 PSIG (21m/69ft)\n\n"
    ",,Sensor: Pres(G) 69ft,Sensor: Pres(G) 69ft,Sensor: Pres(G) 69ft,\n"
    ",Elapsed Time,SN#: 123456,SN#: 123456,SN#: 123456,\n"
)
_RDB = (
    "# U.S. Geological Survey\n#    TS_ID  Parameter Description\n"
    "#    111    00060     Discharge, cubic feet per second\n"
    "#    112    62620     Estuary water surface elevation above NAVD 1988, feet\n#\n"
)

# File name: text, well, metres in its unit, first time.
LOGGER_FILES = {
    "edge.xle": (
        '<?xml version="1.0" encoding="UTF-8"?>\n<Body_xle>\n <Instrument_info_data_header>\n'
        "  <Location>Mill &amp; weir & ford</Location><Num_log>3</Num_log>\n"
        " </Instrument_info_data_header>\n"
        " <Ch1_data_header><Identification>TEMPERATURE</Identification><Unit>°C</Unit>"
        "</Ch1_data_header>\n"
        " <Ch2_data_header><Identification>LEVEL</Identification><Unit>kPa</Unit>"
        "</Ch2_data_header>\n <Data>\n"
        + _rows(
            '  <Log id="{n}"><Date>2024/03/14</Date><Time>{time}</Time><!-- <ch2>9</ch2> -->'
            "<ch1>8,5</ch1><ch2>{comma}</ch2></Log>\n"
        )
        + " </Data>\n</Body_xle>\n",
        "Mill & weir & ford",
        0.10197162,
        "2024-03-14T10:00:00",
    ),
    "gold.lev": (
        "Data file for DataLogger.\n[Instrument info from data header]\n  Location   =\n"
        "[CHANNEL 1 from data header]\n  Identification  =LEVEL\n  Unit            =ft\n"
        "[CHANNEL 2 from data header]\n  Identification  =TEMPERATURE\n  Unit  =Deg C\n[Data]\n3\n"
        + _rows("2024/03/14 {time}.0      {level}      8.500\n")
        + "END OF DATA FILE OF DATALOGGER FOR WINDOWS\n",
        "gold",
        0.3048,
        "2024-03-14T10:00:00",
    ),
    "solinst.csv": (
        "Serial_number:\n2001\nProject ID:\n\nLocation:\nOW 2\nLEVEL\nUNIT: cm\nOffset: 0.0 cm\n"
        "TEMPERATURE\nUNIT: °C\nDate,Time,ms,LEVEL,TEMPERATURE\n"
        + _rows("3/14/2024,{time} am,0,{level},8.5\n"),
        "OW 2",
        0.01,
        "2024-03-14T10:00:00",
    ),
    "solinst3.csv": (
        "Serial Number\n1001\nProject ID\nX\nLocation\n\nChannel 1\nIdentification\nLevel\nUnit\n"
        "ft\nChannel 2\nIdentification\nTemperature\n,Date,Time,100 ms,Level,Temperature\n"
        + _rows("{n},2024/03/14,{time},5,{level},8.5\n"),
        "solinst3",
        0.3048,
        "2024-03-14T10:00:00.500",
    ),
    "diver.mon": (
        _DIVER + "[Data]\n3\n" + _rows("2024/03/14 {time}.0      8,500      {comma}\n"),
        "PB 7",
        0.01,
        "2024-03-14T09:00:00Z",
    ),
    "diver.csv": (
        _DIVER
        + "Date/time;Temperature[°C];Water head[cm];2: Spec.cond.[mS/cm]\n"
        + _rows("2024/03/14 {time};8,500;{comma};0,6\n")
        + "END OF DATA FILE OF DATALOGGER FOR WINDOWS\n",
        "PB 7",
        0.01,
        "2024-03-14T09:00:00Z",
    ),
    "hoboware.csv": (
        '"Plot Title: Creek 1"\n'
        '"#","Date Time, GMT-05:00","Abs Pres, psi (LGR S/N: 1, SEN S/N: 1)",'
        '"Temp, °F (LGR S/N: 1, SEN S/N: 1)","Coupler Detached (LGR S/N: 1)"\n'
        + _rows("{n},03/14/24 {time} AM,{level},47.3,\n")
        + "4,03/14/24 10:31:07 AM,,,Logged\n",
        "Creek 1",
        0.70306958,
        "2024-03-14T15:00:00Z",
    ),
    "mx2001.csv": (
        "#,Date-Time (PDT),Differential Pressure (kPa),Absolute Pressure (kPa),Temperature (°C),"
        "Water Level (m),Barometric Pressure (kPa),Host Connected\n"
        + _rows("{n},03/14/2024 {time},15,116,8.5,{level},101,\n"),
        "mx2001",
        1,
        "2024-03-14T17:00:00Z",
    ),
    "winsitu.csv": (
        _WIN_SITU
        + "Date and Time,Seconds     ,Pressure (PSI)   ,Temperature (C)   ,Depth (ft)   ,\n"
        + _rows("3/14/2024 {time} AM,  {seconds}.000,   0.650,   8.500,   {level},\n"),
        "MW-3",
        0.3048,
        "2024-03-14T10:00:00",
    ),
    "vusitu.csv": (
        '"Location Properties"\n"Location Name = MW-4"\n"Location ID = 55"\n\n"Report Properties"\n'
        '"Time Offset = -06:00:00"\n\n"Instrument Properties"\n'
        '"Device Model = Rugged TROLL 100"\n\n'
        '"Date Time","Pressure (psi) (654321)","Level: Elevation (m) (654321)",'
        '"Barometric Pressure (mbar) (777777)","Marked"\n'
        + _rows('"2024-03-14 {time}","16.1","{level}","1001.5",""\n'),
        "MW-4",
        1,
        "2024-03-14T16:00:00Z",
    ),
    "gauge.rdb": (
        _RDB
        + "agency_cd\tsite_no\tdatetime\ttz_cd\t111_00060\t111_00060_cd\t112_62620\t112_62620_cd\n"
        + "5s\t15s\t20d\t6s\t14n\t10s\t14n\t10s\n"
        + _rows("USGS\t07010000\t2024-03-14 {time}\tCST\t500\tA\t{level}\tA\n")
        + "USGS\t07010000\t2024-03-14 10:45\tCST\tIce\tP\tEqp\tP\n",
        "07010000",
        0.3048,
        "2024-03-14T16:00:00Z",
    ),
    "field.rdb": (
        "# levels\nagency_cd\tsite_no\tsite_tp_cd\tlev_dt\tlev_tm\tlev_tz_cd\tlev_va\tsl_lev_va\n"
        "5s\t15s\t6s\t10d\t5d\t5s\t12s\t12s\n"
        + _rows("USGS\t4236\tGW\t2024-03-14\t{time}\tUTC\t{level}\t\n"),
        "4236",
        0.3048,
        "2024-03-14T10:00:00Z",
    ),
}
