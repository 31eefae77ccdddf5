{ Takes the place of the unit crt, which reads and writes the console instead of the standard files. A key is taken from the input. }
unit crt;
{$mode objfpc}

interface

const
  Black = 0; Blue = 1; Green = 2; Cyan = 3; Red = 4; Magenta = 5; Brown = 6; LightGray = 7;
  DarkGray = 8; LightBlue = 9; LightGreen = 10; LightCyan = 11; LightRed = 12; LightMagenta = 13; Yellow = 14; White = 15;
  Blink = 128;
  BW40 = 0; CO40 = 1; C40 = 1; BW80 = 2; CO80 = 3; C80 = 3; Mono = 7; Font8x8 = 256;

var
  CheckBreak, CheckEOF, CheckSnow, DirectVideo: Boolean;
  TextAttr: Byte;
  LastMode, WindMin, WindMax: Word;

function KeyPressed: Boolean;
function ReadKey: Char;
function WhereX: Byte;
function WhereY: Byte;
procedure AssignCrt(var F: Text);
procedure ClrEol;
procedure ClrScr;
procedure CursorBig;
procedure CursorOff;
procedure CursorOn;
procedure Delay(Milliseconds: Word);
procedure DelLine;
procedure GotoXY(X, Y: Byte);
procedure HighVideo;
procedure InsLine;
procedure LowVideo;
procedure NormVideo;
procedure NoSound;
procedure Sound(Hertz: Word);
procedure TextBackground(Colour: Byte);
procedure TextColor(Colour: Byte);
procedure TextMode(Mode: Word);
procedure Window(X1, Y1, X2, Y2: Byte);

implementation

function KeyPressed: Boolean; begin Result := True end;
function ReadKey: Char; begin if Eof then Result := #13 else Read(Result) end;
function WhereX: Byte; begin Result := 1 end;
function WhereY: Byte; begin Result := 1 end;
procedure AssignCrt(var F: Text); begin Assign(F, '') end;
procedure ClrEol; begin end;
procedure ClrScr; begin end;
procedure CursorBig; begin end;
procedure CursorOff; begin end;
procedure CursorOn; begin end;
procedure Delay(Milliseconds: Word); begin end;
procedure DelLine; begin end;
procedure GotoXY(X, Y: Byte); begin end;
procedure HighVideo; begin end;
procedure InsLine; begin end;
procedure LowVideo; begin end;
procedure NormVideo; begin end;
procedure NoSound; begin end;
procedure Sound(Hertz: Word); begin end;
procedure TextBackground(Colour: Byte); begin end;
procedure TextColor(Colour: Byte); begin end;
procedure TextMode(Mode: Word); begin end;
procedure Window(X1, Y1, X2, Y2: Byte); begin end;

end.
