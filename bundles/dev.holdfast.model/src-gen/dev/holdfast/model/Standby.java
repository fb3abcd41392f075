/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Standby</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The first k members run; the others take over in turn.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Standby#getK <em>K</em>}</li>
 *   <li>{@link dev.holdfast.model.Standby#getDormantRate <em>Dormant Rate</em>}</li>
 *   <li>{@link dev.holdfast.model.Standby#getSwitchReliability <em>Switch Reliability</em>}</li>
 *   <li>{@link dev.holdfast.model.Standby#isSwitchBack <em>Switch Back</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getStandby()
 * @model
 * @generated
 */
public interface Standby extends Group {
	/**
	 * Returns the value of the '<em><b>K</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many members must run; 1 if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>K</em>' attribute.
	 * @see #setK(int)
	 * @see dev.holdfast.model.HoldfastPackage#getStandby_K()
	 * @model default="1"
	 * @generated
	 */
	int getK();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Standby#getK <em>K</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>K</em>' attribute.
	 * @see #getK()
	 * @generated
	 */
	void setK(int value);

	/**
	 * Returns the value of the '<em><b>Dormant Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The failure rate of a waiting spare; absent for cold standby.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dormant Rate</em>' attribute.
	 * @see #setDormantRate(String)
	 * @see dev.holdfast.model.HoldfastPackage#getStandby_DormantRate()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getDormantRate();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Standby#getDormantRate <em>Dormant Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dormant Rate</em>' attribute.
	 * @see #getDormantRate()
	 * @generated
	 */
	void setDormantRate(String value);

	/**
	 * Returns the value of the '<em><b>Switch Reliability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The probability that one switch-over succeeds; 1 if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Switch Reliability</em>' attribute.
	 * @see #setSwitchReliability(String)
	 * @see dev.holdfast.model.HoldfastPackage#getStandby_SwitchReliability()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getSwitchReliability();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Standby#getSwitchReliability <em>Switch Reliability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Switch Reliability</em>' attribute.
	 * @see #getSwitchReliability()
	 * @generated
	 */
	void setSwitchReliability(String value);

	/**
	 * Returns the value of the '<em><b>Switch Back</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a restored member takes over again from a later one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Switch Back</em>' attribute.
	 * @see #setSwitchBack(boolean)
	 * @see dev.holdfast.model.HoldfastPackage#getStandby_SwitchBack()
	 * @model
	 * @generated
	 */
	boolean isSwitchBack();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Standby#isSwitchBack <em>Switch Back</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Switch Back</em>' attribute.
	 * @see #isSwitchBack()
	 * @generated
	 */
	void setSwitchBack(boolean value);

} // Standby
