namespace ThermoTyped.Queries;

/// <summary>A value or a file cannot be read or used.</summary>
internal class InputException(Prose reason) : Exception(reason.ToString())
{
    public InputException(string message)
        : this((Prose)message) { }

    public InputException(Refusal refusal)
        : this(refusal.Reason) { }

    /// <summary>The message, with its remedies still to be worded by a front end.</summary>
    public Prose Reason => reason;
}
