namespace LcdSimWire
{
    using System;

    /// <summary>A failed connection, or a run that the kernel ended. The message is for users.</summary>
    internal sealed class WireException : Exception
    {
        public WireException(string message) : base(message)
        {
        }
    }
}
