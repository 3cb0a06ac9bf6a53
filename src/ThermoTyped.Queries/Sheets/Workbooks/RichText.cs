using System.Text;
using System.Xml;

namespace ThermoTyped.Queries;

/// <summary>A workbook's text, which may be cut into runs that each have a font.</summary>
internal static class RichText
{
    /// <summary>
    /// Reads to the end of the element. A superscript stays raised, since it is a charge or a footnote, and no count.
    /// </summary>
    public static string Read(XmlReader xml)
    {
        var text = new StringBuilder();
        var isRaised = false;
        var isPhonetic = false;
        var isText = false;
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                var startsRun = xml.Depth == depth + 1;
                isPhonetic = startsRun ? xml.LocalName == "rPh" : isPhonetic;
                isRaised = !startsRun && (xml.LocalName == "vertAlign" ? xml["val"] == "superscript" : isRaised);
                isText = xml.LocalName == "t" && !xml.IsEmptyElement;
            }
            else if (xml.NodeType == XmlNodeType.EndElement)
            {
                isText = false;
            }
            else if (isText && !isPhonetic)
            {
                text.Append(isRaised ? Raise(xml.Value) : xml.Value);
            }
        }

        return EscapedText.Read(text.ToString());
    }

    private static string Raise(string run)
    {
        var plain = run.Replace('−', '-').Replace('–', '-');
        var hasRaisedForms = plain.All(c => char.IsAsciiDigit(c) || c is '+' or '-' or ' ');
        return hasRaisedForms ? string.Concat(plain.Select(c => c == ' ' ? c : FormulaText.Raised(c))) : $"^{run}";
    }
}
